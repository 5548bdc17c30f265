# Records addressed by a slug, a code or a name in place of their id.
openapi: 3.1.0
info: { title: Cookbook, version: "1" }
paths:
  /recipes:
    get:
      operationId: listRecipes
      parameters:
        - { name: cuisine, in: query, schema: { type: string } }
        - { name: tag, in: query, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Recipe" } }
    post:
      operationId: addRecipe
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [title, cuisineCode]
              properties:
                title: { type: string }
                cuisineCode: { type: string }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Recipe" } } }
  /recipes/{slug}:
    parameters:
      - { name: slug, in: path, required: true, schema: { type: string } }
    get:
      operationId: getRecipe
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Recipe" } } }
        "404": { description: Not found }
    put:
      operationId: replaceRecipe
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [slug, title, cuisineCode]
              properties:
                slug: { type: string }
                title: { type: string }
                cuisineCode: { type: string }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Recipe" } } }
  /cuisines:
    get:
      operationId: listCuisines
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Cuisine" } }
    post:
      operationId: addCuisine
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Cuisine" } } }
      responses:
        "201":
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Cuisine" } } }
  /cuisines/{cuisineCode}:
    parameters:
      - { name: cuisineCode, in: path, required: true, schema: { type: string } }
    delete:
      operationId: deleteCuisine
      responses: { "204": { description: Done } }
  /menus:
    get:
      operationId: listMenus
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Menu" } }
  /menus/{slug}:
    parameters:
      - { name: slug, in: path, required: true, schema: { type: string } }
    get:
      operationId: getMenu
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Menu" } } }
  /tags:
    get:
      operationId: listTags
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { type: array, items: { type: string } } } }
components:
  schemas:
    Recipe:
      type: object
      required: [id, slug, title, cuisineCode, tags]
      properties:
        id: { type: integer }
        slug: { type: string }
        title: { type: string }
        cuisineCode: { type: string }
        tags: { type: array, items: { type: string } }
    Cuisine:
      type: object
      required: [code, name]
      properties:
        code: { type: string }
        name: { type: string }
    Menu:
      type: object
      required: [id, title]
      properties:
        id: { type: integer }
        title: { type: string }
