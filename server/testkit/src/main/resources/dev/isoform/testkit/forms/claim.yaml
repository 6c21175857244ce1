name: claim
useSegment: claim
labels: Claim
access: {create: [staff], read: [owner, manager, admin], update: [owner, manager, admin], delete: [admin]}
segments:
  - name: claim
    objects:
      - {name: purpose, labels: Purpose, validation: required, roles: "*:write|manager:view"}
      - {name: account, labels: Account, roles: "*:write|manager:mask"}
      - name: status
        labels: Status
        presentation: select
        population: {list: ["Waiting:waiting", "Approved:approved"]}
        roles: "*:view|manager:write|admin:write"
      - {name: remark, labels: Internal remark, roles: "manager:write|admin:write"}
      - {name: appeal, labels: Appeal}
      - name: receipts
        labels: Receipts
        presentation: file
        validation: {multiple: true, accept: ["image/*", ".pdf"]}
        roles: "*:write|manager:none"
      - {name: attachment, labels: Attachment, presentation: file, validation: "max:1024"}
elements:
  - purpose
  - account
  - {object: status, default: waiting}
  - remark
  - {object: appeal, when: "remark == 'doubtful'"}
  - receipts
  - attachment
