# The OpenAPI document, but for the forms' own data. $FORM stands for a form's key. A mapping with `needs` is left out
# unless the caller and the form have all that it lists: create, read, update, delete, captcha, options, files,
# reference, prefill, resume.
head:
  openapi: 3.1.0
  info:
    title: Isoform
    version: "1"
    description: The forms, routes and fields that the caller of this document may use.
  security: [{}, {bearer: []}, {cookie: []}]

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, bearerFormat: JWT}
    cookie: {type: apiKey, in: cookie, name: isoform_token}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    ifMatch: {name: If-Match, in: header, description: Refuse unless the record still has this ETag., schema: {type: string}}
    locale: {name: locale, in: query, description: The language of labels and messages., schema: {type: string}}
    record: {name: record, in: query, description: The id of the record that is being edited., schema: {type: string}}
  responses:
    Refused: &problem
      description: A refusal, such as 400, 401, 403, 404, 413, 415, 429 or 503.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Invalid: {<<: *problem, description: The data is not valid. Nothing is stored.}
    Stale: {<<: *problem, description: The record has changed since it was read.}

schemas:
  Error:
    type: object
    required: [path, rule, message]
    properties:
      path: {type: string, description: "The field, as in lines.0.price; empty for the whole form."}
      rule: {type: string}
      message: {type: string}
  Problem:
    type: object
    description: RFC 9457.
    required: [type, title, status, detail]
    properties:
      type: {type: string}
      title: {type: string}
      status: {type: integer}
      detail: {type: string}
      message: {type: string, description: "What a person can do about it, in the caller's language."}
      signIn: {type: string, description: The address of the sign-in page.}
      guest: {type: boolean, description: The token was refused and the form is open to guests.}
      errors: &errors {type: array, items: {$ref: "#/components/schemas/Error"}}
  Options:
    type: object
    required: [options, more]
    properties:
      options:
        type: array
        items:
          type: object
          required: [value]
          properties:
            value: {type: [string, number, boolean]}
            label: {type: string, description: Absent where it is the value.}
            group: {type: string}
            enabled: {type: boolean, default: true}
            sidecar: {}
      more: {type: boolean, description: Whether a search would find others.}

paths:
  /api/forms:
    get:
      operationId: forms
      summary: List the forms
      responses:
        "200":
          description: Those that the caller may fill in or read.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [name, title, plan, page]
                  properties: {name: {type: string}, title: {type: string}, plan: {type: string}, page: {type: string}}
        default: &refused {$ref: "#/components/responses/Refused"}
  /healthz:
    get:
      operationId: health
      summary: Check the server and its store
      responses:
        "200":
          description: Both work.
          content: {application/json: {schema: {type: object, required: [status], properties: {status: {const: ok}}}}}
        default: *refused

formSchemas:
  $FORM.Record:
    type: object
    required: [id, data]
    properties:
      id: {type: string}
      reference:
        needs: [reference]
        type: string
        description: Unique among the form's records. One that was stored before the form had references has none.
      data: &data {$ref: "#/components/schemas/$FORM.Data"}
      retired:
        type: object
        description: >-
          The values of fields that the form no longer has. A record that was stored under an earlier definition may also
          have values in `data` that do not fit today's schema.

formPaths:
  "":
    get:
      tags: &tags [$FORM]
      operationId: $FORM.plan
      summary: Get the plan that <iso-form> draws
      parameters:
        - &locale {$ref: "#/components/parameters/locale"}
        - &record {$ref: "#/components/parameters/record"}
        - {name: theme, in: query, schema: {type: string}}
      responses:
        "200":
          description: Its layout is private to the release.
          headers: &etag {ETag: {required: true, schema: {type: string}}}
          content: {application/json: {schema: {type: object}}}
        "304": {description: It still has the ETag in If-None-Match.}
        default: *refused

  /validate:
    post:
      tags: *tags
      operationId: $FORM.validate
      summary: Check data and store nothing
      parameters: [*locale]
      requestBody:
        required: true
        content:
          application/json: {schema: &new {$ref: "#/components/schemas/$FORM.New"}}
          multipart/form-data: &newWithFiles
            needs: [files]
            encoding: {_data: {contentType: application/json}}
            schema:
              type: object
              properties: {_data: *new}
              additionalProperties: &upload {description: A file under its field's path., contentMediaType: application/octet-stream}
      responses:
        "200":
          description: The verdict, valid or not.
          content:
            application/json:
              schema:
                type: object
                required: [valid, data, errors, ignored]
                properties:
                  valid: {type: boolean}
                  data: *data
                  errors: *errors
                  ignored: {type: array, items: {type: string}, description: The posted paths that did not count.}
        default: *refused

  /state:
    post:
      tags: *tags
      operationId: $FORM.state
      summary: Ask for what only the server can work out while a form is filled in
      parameters: [*locale, *record]
      requestBody: &sofar
        required: true
        description: The answers so far.
        content: {application/json: {schema: {type: object}}}
      responses:
        "200":
          description: The errors of server-side rules, and outcomes whose layout is private to the release.
          content:
            application/json:
              schema: {type: object, required: [outcomes, errors], properties: {outcomes: {type: object}, errors: *errors}}
        default: *refused

  /options/{path}:
    post:
      needs: [options]
      tags: *tags
      operationId: $FORM.options
      summary: List the options of a field whose population is remote
      parameters:
        - {name: path, in: path, required: true, schema: {type: string}}
        - {name: q, in: query, description: Text that the labels must hold., schema: {type: string}}
        - *locale
        - *record
      requestBody: *sofar
      responses:
        "200":
          description: The options.
          content: {application/json: {schema: {$ref: "#/components/schemas/Options"}}}
        default: *refused

  /prefill:
    post:
      needs: [create, prefill]
      tags: *tags
      operationId: $FORM.prefill
      summary: Get the first values of a new form
      requestBody:
        required: true
        description: The values that the page's address offers.
        content: {application/json: {schema: {type: object}}}
      responses:
        "200":
          description: Those that the form takes, and the host's for the caller, by path.
          content: {application/json: {schema: {type: object, required: [data], properties: {data: {type: object}}}}}
        default: *refused

  /captcha:
    get:
      needs: [create, captcha]
      tags: *tags
      operationId: $FORM.captcha
      summary: Get a question that a new submission must answer
      parameters: [*locale]
      responses:
        "200":
          description: Post the token as _captcha_token and the answer as _captcha.
          content:
            application/json:
              schema: {type: object, required: [token, question], properties: {token: {type: string}, question: {type: string}}}
        default: *refused

  /submissions:
    post:
      needs: [create]
      tags: *tags
      operationId: $FORM.create
      summary: Create a record
      parameters:
        - *locale
        - {name: Idempotency-Key, in: header, description: A retry with the same key gives the same record., schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: &answered
              allOf:
                - *new
                - needs: [captcha]
                  type: object
                  required: [_captcha, _captcha_token]
                  properties: {_captcha: {type: string}, _captcha_token: {type: string}}
          multipart/form-data:
            <<: *newWithFiles
            schema: {type: object, properties: {_data: *answered}, additionalProperties: *upload}
      responses:
        "201":
          description: The record.
          headers: {<<: *etag, Location: {required: true, schema: {type: string}}}
          content: &oneRecord {application/json: {schema: &recordSchema {$ref: "#/components/schemas/$FORM.Record"}}}
        "422": &invalid {$ref: "#/components/responses/Invalid"}
        default: *refused
    get:
      needs: [read]
      tags: *tags
      operationId: $FORM.list
      summary: List records
      parameters:
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 50}}
        - {name: order, in: query, schema: {type: string, enum: [oldest, newest], default: oldest}}
        - {name: after, in: query, description: As it stands in next., schema: {type: string}}
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: *recordSchema}
                  next: {type: [string, "null"], description: The address of the following page.}
        default: *refused

  /drafts:
    post:
      needs: [create, resume]
      tags: *tags
      operationId: $FORM.createDraft
      summary: Keep a half-filled form
      description: To submit it, create a record with its key as _draft in the data.
      requestBody: &unchecked
        required: true
        description: The answers so far, which need not be valid. Passwords are left out.
        content:
          application/json: {schema: {type: object}}
          multipart/form-data:
            <<: *newWithFiles
            schema: {type: object, properties: {_data: {type: object}}, additionalProperties: *upload}
      responses:
        "201": &draft
          description: The draft.
          headers: *etag
          content:
            application/json:
              schema:
                type: object
                required: [key, url, expires, data]
                properties:
                  key: {type: string, description: Whoever has a guest's key can use the draft.}
                  url: {type: string, description: The page on which to go on.}
                  expires: {type: string, format: date-time}
                  data: {type: object}
        "422": *invalid
        default: *refused

  /drafts/{key}:
    get:
      needs: [create, resume]
      tags: *tags
      operationId: $FORM.readDraft
      summary: Read a draft
      parameters: [&key {name: key, in: path, required: true, schema: {type: string}}]
      responses:
        "200": *draft
        default: *refused
    put:
      needs: [create, resume]
      tags: *tags
      operationId: $FORM.replaceDraft
      summary: Replace a draft's answers, and keep the files that they name by id
      parameters: [*key, {$ref: "#/components/parameters/ifMatch"}]
      requestBody: *unchecked
      responses:
        "200": *draft
        "412": {$ref: "#/components/responses/Stale"}
        "422": *invalid
        default: *refused
    delete:
      needs: [create, resume]
      tags: *tags
      operationId: $FORM.deleteDraft
      summary: Delete a draft and its files
      parameters: [*key, {$ref: "#/components/parameters/ifMatch"}]
      responses:
        "204": {description: It is gone.}
        "412": {$ref: "#/components/responses/Stale"}
        default: *refused

  /submissions.csv:
    get:
      needs: [read]
      tags: *tags
      operationId: $FORM.export
      summary: Export all records
      responses:
        "200": {description: A table., content: {text/csv: {schema: {type: string}}}}
        default: *refused

  /submissions/{id}:
    get:
      needs: [read]
      tags: *tags
      operationId: $FORM.read
      summary: Read a record
      parameters: [&id {$ref: "#/components/parameters/id"}]
      responses:
        "200": &found {description: The record., headers: *etag, content: *oneRecord}
        default: *refused
    patch:
      needs: [update]
      tags: *tags
      operationId: $FORM.update
      summary: Change some fields of a record
      parameters:
        - *id
        - &ifMatch {$ref: "#/components/parameters/ifMatch"}
        - *locale
        - {name: Idempotency-Key, in: header, description: A retry with the same key and If-Match is no conflict., schema: {type: string}}
      requestBody:
        required: true
        description: What is absent stays, and null clears a field. A repeat is sent with all its rows.
        content:
          application/json: {schema: &patch {$ref: "#/components/schemas/$FORM.Patch"}}
          multipart/form-data:
            <<: *newWithFiles
            schema: {type: object, properties: {_data: *patch}, additionalProperties: *upload}
      responses:
        "200": *found
        "412": &stale {$ref: "#/components/responses/Stale"}
        "422": *invalid
        default: *refused
    delete:
      needs: [delete]
      tags: *tags
      operationId: $FORM.delete
      summary: Delete a record and its files
      parameters: [*id, *ifMatch]
      responses:
        "204": {description: It is gone.}
        "412": *stale
        default: *refused

  /submissions/{id}/files/{file}:
    get:
      needs: [read, files]
      tags: *tags
      operationId: $FORM.download
      summary: Download an uploaded file
      parameters: [*id, {name: file, in: path, required: true, schema: {type: string}}]
      responses:
        "200": {description: "The file, as an attachment.", content: {"*/*": {}}}
        default: *refused
