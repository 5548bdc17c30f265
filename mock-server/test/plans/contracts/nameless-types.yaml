# Schemas that have no names, so that paths alone say what the records are.
openapi: 3.1.0
info: { title: Lost property, version: "1" }
paths:
  /umbrellas:
    get:
      operationId: listUmbrellas
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [id, colour, claimed]
                  properties:
                    id: { type: integer }
                    colour: { type: string }
                    claimed: { type: boolean }
    post:
      operationId: addUmbrella
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [colour], properties: { colour: { type: string } } }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema: { type: object, required: [id], properties: { id: { type: integer } } }
  /umbrellas/recent:
    get:
      operationId: listRecent
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [id, colour, claimed]
                  properties:
                    id: { type: integer }
                    colour: { type: string }
                    claimed: { type: boolean }
  /umbrellas/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getUmbrella
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [id, colour, claimed, foundAt]
                properties:
                  id: { type: integer }
                  colour: { type: string }
                  claimed: { type: boolean }
                  foundAt: { type: string, format: date-time }
    delete:
      operationId: deleteUmbrella
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [ok, message]
                properties:
                  ok: { type: boolean }
                  message: { type: string }
  /umbrellas/{id}/claim:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    post:
      operationId: claimUmbrella
      responses: { "204": { description: Done } }
  /enquiries:
    get:
      operationId: listEnquiries
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [id, text, umbrella]
                  properties:
                    id: { type: integer }
                    text: { type: string }
                    umbrella:
                      type: object
                      required: [id, colour]
                      properties:
                        id: { type: integer }
                        colour: { type: string }
    post:
      operationId: addEnquiry
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [text, umbrellaId]
              properties:
                text: { type: string }
                umbrellaId: { type: integer }
      responses: { "201": { description: Created } }
