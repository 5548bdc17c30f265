# Paths that tie two records together and part them, and delete neither.
openapi: 3.1.0
info: { title: Film festival, version: "1" }
paths:
  /screenings:
    get:
      operationId: listScreenings
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Screening" } }
  /volunteers:
    get:
      operationId: listVolunteers
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Volunteer" } }
  /screenings/{screeningId}/volunteers:
    parameters:
      - { name: screeningId, in: path, required: true, schema: { type: integer } }
    get:
      operationId: listCrew
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Volunteer" } }
  /screenings/{screeningId}/volunteers/{volunteerId}:
    parameters:
      - { name: screeningId, in: path, required: true, schema: { type: integer } }
      - { name: volunteerId, in: path, required: true, schema: { type: integer } }
    put:
      operationId: addToCrew
      responses: { "204": { description: Done } }
    delete:
      operationId: removeFromCrew
      responses: { "204": { description: Done } }
  /screenings/{screeningId}/labels:
    parameters:
      - { name: screeningId, in: path, required: true, schema: { type: integer } }
    post:
      operationId: addLabel
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [label], properties: { label: { type: string } } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Screening" } } }
    put:
      operationId: replaceLabels
      requestBody:
        content: { application/json: { schema: { type: array, items: { type: string } } } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Screening" } } }
    delete:
      operationId: clearLabels
      responses: { "204": { description: Done } }
  /screenings/{screeningId}/labels/{label}:
    parameters:
      - { name: screeningId, in: path, required: true, schema: { type: integer } }
      - { name: label, in: path, required: true, schema: { type: string } }
    delete:
      operationId: removeLabel
      responses: { "204": { description: Done } }
components:
  schemas:
    Screening:
      type: object
      required: [id, title, labels, volunteerIds]
      properties:
        id: { type: integer }
        title: { type: string }
        labels: { type: array, items: { type: string } }
        volunteerIds: { type: array, items: { type: integer } }
    Volunteer:
      type: object
      required: [id, name]
      properties:
        id: { type: integer }
        name: { type: string }
