# Paging figures, addresses and versions that come in headers.
openapi: 3.1.0
info: { title: Ferries, version: "1" }
paths:
  /crossings:
    get:
      operationId: listCrossings
      parameters:
        - { name: page, in: query, schema: { type: integer } }
        - { name: pageSize, in: query, schema: { type: integer } }
        - { name: q, in: query, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Crossing" } }
          headers:
            X-Total-Count: { required: true, schema: { type: integer } }
            X-Total-Pages: { required: true, schema: { type: integer } }
            Link: { required: true, schema: { type: string } }
    head:
      operationId: countCrossings
      responses:
        "200":
          description: OK
          headers:
            X-Total-Count: { required: true, schema: { type: integer } }
    post:
      operationId: addCrossing
      parameters:
        - { name: Idempotency-Key, in: header, schema: { type: string } }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [route, departsAt]
              properties:
                route: { type: string }
                departsAt: { type: string, format: date-time }
      responses:
        "201":
          description: Created
          headers:
            Location: { required: true, schema: { type: string } }
  /crossings/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getCrossing
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Crossing" } } }
          headers:
            ETag: { required: true, schema: { type: string } }
        "404": { description: Not found }
    head:
      operationId: hasCrossing
      responses:
        "200": { description: OK }
        "404": { description: Not found }
    delete:
      operationId: deleteCrossing
      responses: { "204": { description: Done } }
components:
  schemas:
    Crossing:
      type: object
      required: [id, route, departsAt]
      properties:
        id: { type: integer }
        route: { type: string }
        departsAt: { type: string, format: date-time }
