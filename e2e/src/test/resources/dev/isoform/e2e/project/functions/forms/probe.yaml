useSegment: probe
segments:
  - {name: probe, objects: [given, result, code]}
elements:
  - given
  - object: result
    compute: >
      [widen(given), lastTwo(given), tenth(given), monthEnd(given), pick(given),
       extend(split(given, '-'), given, given == '1').join('+')].join('|')
  - code
  - {type: static, when: voucher(code), value: The voucher is good.}
