# Work that is accepted and then polled, beside files and streams that stay fake.
openapi: 3.1.0
info: { title: Map printer, version: "1" }
paths:
  /exports:
    post:
      operationId: startExport
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [region], properties: { region: { type: string } } }
      responses:
        "202":
          description: Accepted
          content: { application/json: { schema: { $ref: "#/components/schemas/Export" } } }
  /exports/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string, format: uuid } }
    get:
      operationId: getExport
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Export" } } }
        "404": { description: Not found }
  /exports/{id}/cancel:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string, format: uuid } }
    post:
      operationId: cancelExport
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Export" } } }
  /exports/{id}/file:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string, format: uuid } }
    get:
      operationId: downloadExport
      responses:
        "200":
          description: OK
          content: { application/pdf: { schema: { type: string, format: binary } } }
  /reindex/start:
    post:
      operationId: startReindex
      responses: { "202": { description: Accepted } }
  /reindex/status:
    get:
      operationId: getReindexStatus
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [running, percent]
                properties:
                  running: { type: boolean }
                  percent: { type: integer }
  /log:
    get:
      operationId: readLog
      responses:
        "200":
          description: OK
          content: { text/plain: { schema: { type: string } } }
  /overlays:
    post:
      operationId: uploadOverlay
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              required: [title, image]
              properties:
                title: { type: string }
                image: { type: string, format: binary }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                type: object
                required: [id, title]
                properties:
                  id: { type: integer }
                  title: { type: string }
components:
  schemas:
    Export:
      type: object
      required: [id, region, status, progress]
      properties:
        id: { type: string, format: uuid }
        region: { type: string }
        status: { type: string, enum: [queued, drawing, done, cancelled] }
        progress: { type: integer }
