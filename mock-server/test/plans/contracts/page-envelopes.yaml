# Pages inside envelopes: with figures, with links, with a cursor, and wrapped twice.
openapi: 3.1.0
info: { title: Herbarium, version: "1" }
paths:
  /specimens:
    get:
      operationId: listSpecimens
      parameters:
        - { name: page, in: query, schema: { type: integer } }
        - { name: per_page, in: query, schema: { type: integer } }
        - { name: sort, in: query, schema: { type: string, enum: [name, family] } }
        - { name: order, in: query, schema: { type: string, enum: [asc, desc] } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, meta]
                properties:
                  data: { type: array, items: { $ref: "#/components/schemas/Specimen" } }
                  meta: { $ref: "#/components/schemas/Meta" }
    post:
      operationId: addSpecimen
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name, family]
              properties:
                name: { type: string }
                family: { type: string }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { $ref: "#/components/schemas/Specimen" }
  /specimens/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getSpecimen
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { $ref: "#/components/schemas/Specimen" }
  /collectors:
    get:
      operationId: listCollectors
      parameters:
        - { name: offset, in: query, schema: { type: integer } }
        - { name: limit, in: query, schema: { type: integer } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [count, next, previous, results]
                properties:
                  count: { type: integer }
                  next: { type: [string, "null"], format: uri }
                  previous: { type: [string, "null"], format: uri }
                  results: { type: array, items: { $ref: "#/components/schemas/Collector" } }
  /loans:
    get:
      operationId: listLoans
      parameters:
        - { name: starting_after, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [success, result]
                properties:
                  success: { type: boolean }
                  result:
                    type: object
                    required: [items, next_cursor, has_more]
                    properties:
                      items: { type: array, items: { $ref: "#/components/schemas/Loan" } }
                      next_cursor: { type: [string, "null"] }
                      has_more: { type: boolean }
components:
  schemas:
    Specimen:
      type: object
      required: [id, name, family]
      properties:
        id: { type: integer }
        name: { type: string }
        family: { type: string }
    Collector:
      type: object
      required: [id, name]
      properties:
        id: { type: integer }
        name: { type: string }
    Loan:
      type: object
      required: [id, specimen_id, due_on]
      properties:
        id: { type: string, format: uuid }
        specimen_id: { type: integer }
        due_on: { type: string, format: date }
    Meta:
      type: object
      required: [total, current_page, last_page]
      properties:
        total: { type: integer }
        current_page: { type: integer }
        last_page: { type: integer }
        next_page: { type: integer }
        prev_page: { type: integer }
