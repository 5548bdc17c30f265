# Children that live in their parent's list, reached by a longer path.
openapi: 3.1.0
info: { title: Picture framer, version: "1" }
paths:
  /quotes:
    get:
      operationId: listQuotes
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Quote" } }
  /quotes/{quoteId}:
    parameters:
      - { name: quoteId, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getQuote
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Quote" } } }
  /quotes/{quoteId}/lines:
    parameters:
      - { name: quoteId, in: path, required: true, schema: { type: integer } }
    post:
      operationId: addLine
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [moulding, quantity, unitPrice]
              properties:
                moulding: { type: string }
                quantity: { type: integer }
                unitPrice: { type: number }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Quote" } } }
    delete:
      operationId: clearLines
      responses: { "204": { description: Done } }
  /quotes/{quoteId}/lines/{lineId}:
    parameters:
      - { name: quoteId, in: path, required: true, schema: { type: integer } }
      - { name: lineId, in: path, required: true, schema: { type: integer } }
    patch:
      operationId: changeLine
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [quantity]
              properties:
                quantity: { type: integer }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Line" } } }
    delete:
      operationId: removeLine
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Quote" } } }
  /quotes/{quoteId}/lines/reorder:
    parameters:
      - { name: quoteId, in: path, required: true, schema: { type: integer } }
    post:
      operationId: reorderLines
      requestBody:
        content: { application/json: { schema: { type: array, items: { type: integer } } } }
      responses: { "204": { description: Done } }
components:
  schemas:
    Quote:
      type: object
      required: [id, customer, lines, total]
      properties:
        id: { type: integer }
        customer: { type: string }
        lines: { type: array, items: { $ref: "#/components/schemas/Line" } }
        total: { type: number }
    Line:
      type: object
      required: [id, moulding, quantity, unitPrice]
      properties:
        id: { type: integer }
        moulding: { type: string }
        quantity: { type: integer }
        unitPrice: { type: number }
