# A route whose path has one record, and whose body has the id of another.
openapi: 3.0.3
info: { title: Allotments, version: "1" }
paths:
  /sheds:
    get:
      operationId: listSheds
      responses:
        "200":
          description: The sheds
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Shed" } }
  /sheds/{slug}:
    patch:
      operationId: patchShed
      parameters:
        - { name: slug, in: path, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties: { name: { type: string }, spareMowerId: { type: integer } }
      responses:
        "204": { description: Changed }
  /mowers:
    get:
      operationId: listMowers
      responses:
        "200":
          description: The mowers
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Mower" } }
components:
  schemas:
    Shed:
      type: object
      required: [slug, name]
      properties:
        { slug: { type: string }, name: { type: string }, spareMowerId: { type: integer } }
    Mower:
      type: object
      required: [id, name, shedSlug]
      properties: { id: { type: integer }, name: { type: string }, shedSlug: { type: string } }
