useSegment: note
resume: true
elements: [text, {type: captcha}]
