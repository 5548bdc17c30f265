# Paths that hold one value, or one for each parameter, and no collection.
openapi: 3.1.0
info: { title: Thermostat, version: "1" }
paths:
  /preferences:
    get:
      operationId: getPreferences
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Preferences" } } }
    put:
      operationId: putPreferences
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Preferences" } } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Preferences" } } }
    patch:
      operationId: patchPreferences
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                unit: { type: string, enum: [celsius, fahrenheit] }
                quiet: { type: boolean }
      responses: { "204": { description: Done } }
  /zones/{zone}/schedule:
    parameters:
      - { name: zone, in: path, required: true, schema: { type: string } }
    get:
      operationId: getSchedule
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Schedule" } } }
    put:
      operationId: putSchedule
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Schedule" } } }
      responses: { "204": { description: Done } }
  /greeting:
    get:
      operationId: getGreeting
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { type: string } } }
    put:
      operationId: putGreeting
      requestBody:
        content: { application/json: { schema: { type: string } } }
      responses: { "204": { description: Done } }
  /health:
    get:
      operationId: getHealth
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [status, uptime]
                properties:
                  status: { type: string }
                  uptime: { type: number }
components:
  schemas:
    Preferences:
      type: object
      required: [unit, quiet]
      properties:
        unit: { type: string, enum: [celsius, fahrenheit] }
        quiet: { type: boolean }
    Schedule:
      type: object
      required: [dayTarget, nightTarget]
      properties:
        dayTarget: { type: number }
        nightTarget: { type: number }
