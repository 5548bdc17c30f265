# Signing up, in and out under a bearer scheme, and paths about the caller.
openapi: 3.1.0
info: { title: Climbing club, version: "1" }
security: [{ bearer: [] }]
paths:
  /auth/register:
    post:
      operationId: register
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email, name, password]
              properties:
                email: { type: string }
                name: { type: string }
                password: { type: string }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/User" } } }
        "409": { description: Conflict }
  /auth/token:
    post:
      operationId: issueToken
      security: []
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [username, password]
              properties:
                username: { type: string }
                password: { type: string }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Grant" } } }
        "401": { description: Refused }
  /auth/refresh:
    post:
      operationId: refresh
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [refresh_token]
              properties:
                refresh_token: { type: string }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Grant" } } }
  /auth/logout:
    post:
      operationId: logout
      responses: { "204": { description: Done } }
  /me:
    get:
      operationId: getMe
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/User" } } }
        "401": { description: Refused }
    patch:
      operationId: updateMe
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { name: { type: string } } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/User" } } }
  /me/password:
    put:
      operationId: changePassword
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [current_password, new_password]
              properties:
                current_password: { type: string }
                new_password: { type: string }
      responses: { "204": { description: Done } }
  /me/ascents:
    get:
      operationId: listMyAscents
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Ascent" } }
  /ascents:
    post:
      operationId: addAscent
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [peak], properties: { peak: { type: string } } }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Ascent" } } }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  schemas:
    User:
      type: object
      required: [id, email, name]
      properties:
        id: { type: integer }
        email: { type: string }
        name: { type: string }
    Grant:
      type: object
      required: [access_token, refresh_token, token_type, expires_in]
      properties:
        access_token: { type: string }
        refresh_token: { type: string }
        token_type: { type: string }
        expires_in: { type: integer }
    Ascent:
      type: object
      required: [id, user_id, peak]
      properties:
        id: { type: integer }
        user_id: { type: integer }
        peak: { type: string }
