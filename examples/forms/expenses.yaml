# One definition for every role. What a role may not see never leaves the server.
name: expenses
useSegment: claim
labels:
  heading: Expense claim
  help: A guest, a manager and an admin each get a different form from this one definition.
access:
  create: ["*"]
  read: [owner, manager, admin]
  update: [owner, manager, admin]
  delete: [admin]

segments:
  - name: claim
    objects:
      - {name: name, labels: Your name, validation: required|max:100, roles: "*:write|manager:view"}
      - {name: purpose, labels: Purpose, validation: required|max:200, roles: "*:write|manager:view"}
      - name: amount
        labels: {heading: Amount, before: €}
        presentation: number|cols:4
        store: decimal|size:8,2
        validation: required|min:0.01
        roles: "*:write|manager:view"
      - name: receipts
        labels: {heading: Receipts, help: Pictures or PDF files.}
        presentation: file
        validation: {multiple: true, accept: ["image/*", ".pdf"]}
        roles: "*:write|manager:view"
      - name: account
        labels: {heading: Bank account, help: Managers see only a mask.}
        validation: max:34
        roles: "*:write|manager:mask"
      - name: status
        labels: Status
        presentation: select|cols:6
        population: {list: ["Waiting:waiting", "Approved:approved", "Refused:refused"]}
        roles: "*:view|manager:write|admin:write"
      - name: note
        labels: {heading: Internal note, help: The claimant never learns that this field exists.}
        presentation: textarea|rows:2
        roles: "manager:write|admin:write"

elements:
  - name
  - purpose
  - amount
  - receipts
  - account
  - type: section
    labels: Review
    elements:
      - {object: status, default: waiting}
      - note
