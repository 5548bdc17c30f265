# Many records in one request: added, replaced, changed and deleted.
openapi: 3.1.0
info: { title: Seed bank, version: "1" }
paths:
  /packets:
    get:
      operationId: listPackets
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Packet" } }
    put:
      operationId: replacePackets
      requestBody:
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/Packet" } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Packet" } }
    delete:
      operationId: deletePackets
      parameters:
        - { name: drawer, in: query, required: true, schema: { type: integer } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { type: integer } } }
  /packets/batch:
    post:
      operationId: addPackets
      requestBody:
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/NewPacket" } }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Packet" } }
    patch:
      operationId: changePackets
      requestBody:
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/Packet" } }
      responses: { "204": { description: Done } }
  /packets/delete:
    post:
      operationId: deleteSomePackets
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [ids]
              properties:
                ids: { type: array, items: { type: integer } }
      responses: { "204": { description: Done } }
  /packets/expire:
    post:
      operationId: expirePackets
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [ids]
              properties:
                ids: { type: array, items: { type: integer } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { type: integer } } }
  /packets/expired:
    delete:
      operationId: deleteExpiredPackets
      responses: { "204": { description: Done } }
components:
  schemas:
    Packet:
      type: object
      required: [id, variety, drawer, expired]
      properties:
        id: { type: integer }
        variety: { type: string }
        drawer: { type: integer }
        expired: { type: boolean }
    NewPacket:
      type: object
      required: [variety, drawer]
      properties:
        variety: { type: string }
        drawer: { type: integer }
