# A last segment that is the verb: a state, an amount, a copy, a search, or nothing known.
openapi: 3.1.0
info: { title: Laundry, version: "1" }
paths:
  /loads:
    get:
      operationId: listLoads
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Load" } }
  /loads/search:
    post:
      operationId: searchLoads
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [query]
              properties:
                query: { type: string }
                status: { $ref: "#/components/schemas/Status" }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Load" } }
  /loads/create:
    post:
      operationId: createLoad
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [label], properties: { label: { type: string } } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Load" } } }
  /loads/{id}/wash:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    post:
      operationId: washLoad
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Load" } } }
  /loads/{id}/cancel:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    post:
      operationId: cancelLoad
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [reason], properties: { reason: { type: string } } }
      responses: { "204": { description: Done } }
  /loads/{id}/pin:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    put:
      operationId: pinLoad
      responses: { "204": { description: Done } }
    delete:
      operationId: unpinLoad
      responses: { "204": { description: Done } }
  /loads/{id}/duplicate:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    post:
      operationId: duplicateLoad
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Load" } } }
  /loads/{id}/topup:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    post:
      operationId: topUpLoad
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [amount], properties: { amount: { type: number } } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Load" } } }
  /loads/{id}/tumble:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    post:
      operationId: tumbleLoad
      responses: { "204": { description: Done } }
components:
  schemas:
    Status: { type: string, enum: [waiting, washed, cancelled] }
    Load:
      type: object
      required: [id, label, status, pinned, balance, cancelReason]
      properties:
        id: { type: integer }
        label: { type: string }
        status: { $ref: "#/components/schemas/Status" }
        pinned: { type: boolean }
        balance: { type: number }
        cancelReason: { type: [string, "null"] }
