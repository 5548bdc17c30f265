# Collections that their paths show, whatever the operations and types are called.
openapi: 3.1.0
info: { title: Tool library, version: "1" }
paths:
  /api/v1/tools:
    get:
      operationId: inventory
      parameters:
        - { name: brand, in: query, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Implement" } }
    post:
      operationId: donate
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Donation" } } }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Implement" } } }
  /api/v1/tools/{toolId}:
    parameters:
      - { name: toolId, in: path, required: true, schema: { type: integer } }
    get:
      operationId: inspect
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Implement" } } }
        "404": { description: Not found }
    put:
      operationId: overhaul
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Donation" } } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Implement" } } }
    delete:
      operationId: scrap
      responses: { "204": { description: Done } }
  /api/v1/admin/lockers:
    post:
      operationId: install
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [label, size]
              properties:
                label: { type: string }
                size: { type: integer }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Locker" } } }
  /api/v1/admin/lockers/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string, format: uuid } }
    get:
      operationId: peek
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Locker" } } }
    post:
      operationId: updateLocker
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [label, size]
              properties:
                label: { type: string }
                size: { type: integer }
      responses: { "204": { description: Done } }
components:
  schemas:
    Implement:
      type: object
      required: [id, name, brand, addedAt]
      properties:
        id: { type: integer }
        name: { type: string }
        brand: { type: string }
        addedAt: { type: string, format: date-time }
    Donation:
      type: object
      required: [name, brand]
      properties:
        name: { type: string }
        brand: { type: string }
    Locker:
      type: object
      required: [id, label, size]
      properties:
        id: { type: string, format: uuid }
        label: { type: string }
        size: { type: integer }
