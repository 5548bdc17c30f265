# Bodies that may be one of several records, and records made of parts.
openapi: 3.1.0
info: { title: Donations, version: "1" }
paths:
  /gifts:
    get:
      operationId: listGifts
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Gift" } }
    post:
      operationId: addGift
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
                - { $ref: "#/components/schemas/CashGift" }
                - { $ref: "#/components/schemas/GoodsGift" }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Gift" } } }
  /gifts/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getGift
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Gift" } } }
    put:
      operationId: replaceGift
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
                - { $ref: "#/components/schemas/CashGift" }
                - { $ref: "#/components/schemas/GoodsGift" }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Gift" } } }
  /donors:
    get:
      operationId: listDonors
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Donor" } }
    post:
      operationId: addDonor
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/DonorFields" } } }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Donor" } } }
  /donors/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    patch:
      operationId: changeDonor
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/DonorFields" } } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Donor" } } }
  /receipts:
    post:
      operationId: sendReceipt
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
                - { $ref: "#/components/schemas/CashGift" }
                - { $ref: "#/components/schemas/GoodsGift" }
      responses: { "202": { description: Accepted } }
components:
  schemas:
    Gift:
      type: object
      required: [id, donorId]
      properties:
        id: { type: integer }
        donorId: { type: integer }
        amount: { type: number }
        description: { type: string }
    CashGift:
      type: object
      required: [donorId, amount]
      properties:
        donorId: { type: integer }
        amount: { type: number }
    GoodsGift:
      type: object
      required: [donorId, description]
      properties:
        donorId: { type: integer }
        description: { type: string }
    DonorFields:
      type: object
      required: [name, town]
      properties:
        name: { type: string }
        town: { type: string }
    Donor:
      allOf:
        - { $ref: "#/components/schemas/DonorFields" }
        - { type: object, required: [id], properties: { id: { type: integer } } }
