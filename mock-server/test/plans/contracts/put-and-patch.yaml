# Whole and partial updates, of a record, of one field, and by a query alone.
openapi: 3.1.0
info: { title: Lighthouses, version: "1" }
paths:
  /lamps:
    get:
      operationId: listLamps
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Lamp" } }
    post:
      operationId: addLamp
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Lamp" } } }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Lamp" } } }
        "409": { description: Conflict }
  /lamps/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    put:
      operationId: replaceLamp
      parameters:
        - { name: If-Match, in: header, schema: { type: string } }
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Lamp" } } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Lamp" } } }
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Lamp" } } }
    patch:
      operationId: amendLamp
      requestBody:
        content:
          application/merge-patch+json:
            schema:
              type: object
              properties:
                name: { type: string }
                remark: { type: [string, "null"] }
                site: { $ref: "#/components/schemas/Site" }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Lamp" } } }
    post:
      operationId: editLamp
      parameters:
        - { name: name, in: query, schema: { type: string } }
        - { name: range, in: query, schema: { type: integer } }
      responses: { "204": { description: Done } }
  /lamps/{id}/range:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getRange
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { type: integer } } }
    put:
      operationId: setRange
      requestBody:
        content: { application/json: { schema: { type: integer } } }
      responses: { "204": { description: Done } }
  /lamps/{id}/remark:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    delete:
      operationId: clearRemark
      responses: { "204": { description: Done } }
components:
  schemas:
    Lamp:
      type: object
      required: [id, name, range, remark, site]
      properties:
        id: { type: integer }
        name: { type: string }
        range: { type: integer }
        remark: { type: [string, "null"] }
        site: { $ref: "#/components/schemas/Site" }
    Site:
      type: object
      required: [coast, height]
      properties:
        coast: { type: string }
        height: { type: number }
