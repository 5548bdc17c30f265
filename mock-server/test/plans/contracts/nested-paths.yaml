# Records under a parent's path: with a link of their own, and with only the path to tie them.
openapi: 3.1.0
info: { title: Vineyard, version: "1" }
paths:
  /fields:
    get:
      operationId: listFields
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Field" } }
  /fields/{fieldId}/vines:
    parameters:
      - { name: fieldId, in: path, required: true, schema: { type: integer } }
    get:
      operationId: listVines
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Vine" } }
    post:
      operationId: plantVine
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [grape], properties: { grape: { type: string } } }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Vine" } } }
  /fields/{fieldId}/vines/{vineId}:
    parameters:
      - { name: fieldId, in: path, required: true, schema: { type: integer } }
      - { name: vineId, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getVine
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Vine" } } }
        "404": { description: Not found }
    patch:
      operationId: changeVine
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                grape: { type: string }
                fieldId: { type: integer }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Vine" } } }
    delete:
      operationId: uprootVine
      responses: { "204": { description: Done } }
  /fields/{id}/notes:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: listNotes
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Note" } }
    post:
      operationId: addNote
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [text], properties: { text: { type: string } } }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } }
  /fields/{id}/notes/{noteId}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
      - { name: noteId, in: path, required: true, schema: { type: string, format: uuid } }
    delete:
      operationId: deleteNote
      responses: { "204": { description: Done } }
components:
  schemas:
    Field:
      type: object
      required: [id, name]
      properties:
        id: { type: integer }
        name: { type: string }
    Vine:
      type: object
      required: [id, fieldId, grape]
      properties:
        id: { type: integer }
        fieldId: { type: integer }
        grape: { type: string }
    Note:
      type: object
      required: [id, text]
      properties:
        id: { type: string, format: uuid }
        text: { type: string }
