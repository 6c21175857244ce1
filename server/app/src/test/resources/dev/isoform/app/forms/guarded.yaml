useSegment: note
elements: [text, {type: captcha}]
