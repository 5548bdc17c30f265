# Verbs in the paths of GET routes, and a verb before a parameter.
openapi: 3.0.3
info: { title: Cloakroom, version: "1" }
paths:
  /coats:
    get:
      operationId: listCoats
      responses:
        "200": &coats
          description: Coats
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Coat" } }
  /coats/search:
    get:
      operationId: searchCoats
      parameters: [{ name: q, in: query, schema: { type: string } }]
      responses: { "200": *coats }
  /coats/count:
    get:
      operationId: countCoats
      responses:
        "200":
          description: How many
          content: { application/json: { schema: { type: integer } } }
  /coats/exists/{id}:
    get:
      operationId: coatExists
      parameters: &id [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        "200":
          description: Whether it is here
          content: { application/json: { schema: { type: boolean } } }
  /coats/delete/{id}:
    post:
      operationId: handBack
      parameters: *id
      responses: { "204": { description: Gone } }
  /logout:
    get:
      operationId: leave
      responses: { "204": { description: Signed out } }
components:
  schemas:
    Coat:
      type: object
      required: [id, name]
      properties: { id: { type: integer }, name: { type: string } }
