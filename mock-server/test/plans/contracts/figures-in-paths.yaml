# Filters in a query, and paths that count, sum and group.
openapi: 3.1.0
info: { title: Bike hire, version: "1" }
paths:
  /rides:
    get:
      operationId: listRides
      parameters:
        - { name: stationId, in: query, schema: { type: integer } }
        - { name: minDistance, in: query, schema: { type: number } }
        - { name: from, in: query, schema: { type: string, format: date } }
        - { name: to, in: query, schema: { type: string, format: date } }
        - { name: includeRefunded, in: query, schema: { type: boolean } }
        - { name: ids, in: query, schema: { type: array, items: { type: integer } } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Ride" } }
  /rides/count:
    get:
      operationId: countRides
      parameters:
        - { name: stationId, in: query, schema: { type: integer } }
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { type: integer } } }
  /rides/stats:
    get:
      operationId: getRideStats
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [total, refunded, averageDistance, revenue]
                properties:
                  total: { type: integer }
                  refunded: { type: integer }
                  averageDistance: { type: number }
                  revenue: { type: number }
  /rides/count-by-bike:
    get:
      operationId: countRidesByBike
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: object, additionalProperties: { type: integer } }
  /rides/latest:
    get:
      operationId: getLatestRide
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Ride" } } }
  /stations:
    get:
      operationId: listStations
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Station" } }
  /stations/{id}/summary:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getStationSummary
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [name, rideCount, totalDistance]
                properties:
                  name: { type: string }
                  rideCount: { type: integer }
                  totalDistance: { type: number }
components:
  schemas:
    Ride:
      type: object
      required: [id, stationId, bike, distance, amount, refunded, startedAt]
      properties:
        id: { type: integer }
        stationId: { type: integer }
        bike: { type: string, enum: [city, cargo] }
        distance: { type: number }
        amount: { type: number }
        refunded: { type: boolean }
        startedAt: { type: string, format: date-time }
    Station:
      type: object
      required: [id, name]
      properties:
        id: { type: integer }
        name: { type: string }
