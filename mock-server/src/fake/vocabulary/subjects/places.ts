import { homeCountry } from "../../values/standards.js";
import { day, hour, type Subject, type Subjects } from "../entry.js";

/** The fields of a postal address, in whatever record holds one. */
export const postalAddress: Subject = {
  state: "{region}",
  line: "{address}",
  country: homeCountry.name,
  countrycode: homeCountry.code,
};

/** Places, homes and getting about. */
export const places: Subjects = {
  address: {
    ...postalAddress,
    name: "{kind}",
    description: "{kind}",
    kind: "Home | Work | Billing | Delivery",
    number: [1, 140],
    code: "{postcode}",
  },
  "house apartment flat home villa realestate listing dwelling": {
    name: `Bright flat near the park | Family house with a garden | Studio in the old town |
      Cottage by the lake | Modern loft | Terraced house | Top-floor apartment | Farmhouse |
      Bungalow with a garage | Town house | Seaside villa | Garden flat`,
    description: "{name}, close to shops and schools. | {name}, newly renovated.",
    kind: "Detached | Semi-detached | Terraced | Flat",
    status: "For sale | Under offer | Sold",
    number: "{housenumber}",
    price: [140_000, 850_000, 5000],
    value: [140_000, 850_000, 5000],
    size: [40, 220],
    year: [1920, 2022],
  },
  "building residence": {
    name: "{surname} House | {surname} Court | {city} Tower | {surname} Hall",
    description: "{name} has {3-12} floors and a lift.",
    year: [1920, 2022],
    height: [8, 90],
  },
  "room classroom": {
    name: "Room {number}",
    description: "{name} is quiet and has plenty of daylight.",
    kind: `Single | Double | Twin | Triple | Family | Studio | Junior suite | Suite | Deluxe | Superior |
      Accessible | Penthouse`,
    number: "1{nn}",
    status: "Free | Occupied | Closed",
    price: [60, 240, 5],
    capacity: [2, 20],
    size: [12, 60],
    area: [12, 60],
    bedrooms: [1, 2],
  },
  "hotel hostel accommodation resort": {
    name: "Hotel {surname} | The {city} Inn | Grand Hotel {city} | {surname} Lodge",
    description: "{name} is a short walk from the centre. | {name} has {20-180} rooms.",
    price: [60, 280, 5],
  },
  "booking reservation rental stay": {
    name: "{person}",
    note: "We will arrive late. | A quiet spot, please. | One guest is vegetarian.",
    status: "Pending | Confirmed | Cancelled",
    code: "{airline.recordLocator}",
    price: [60, 900, 5],
    duration: [1 * day, 7 * day],
  },
  "venue place poi attraction landmark spot": {
    name: `Town Hall | Riverside Park | Central Library | Old Market | Harbour Centre | City Museum |
      Botanic Garden | Sports Hall | Castle Hill | Arts Centre | North Beach | Station Square`,
    description: "{name} is easy to reach by bus. | {name} is open all year.",
    kind: "Park | Museum | Hall | Market",
    capacity: [50, 2000, 50],
  },
  "office warehouse depot facility factory": {
    name: "{city} Central | {city} North | {city} South",
    description: "{name} is open on weekdays.",
    capacity: [50, 5000, 50],
  },
  "area zone district territory neighbourhood neighborhood ward": {
    name: `North | South | East | West | Central | Old Town | Harbour | Riverside | North East |
      South West | Uplands | Coast`,
  },
  "station stop": { name: "{city} Central | {city} East | {location.street}", code: "{AAA}" },
  airport: {
    name: `= London Heathrow | Paris Charles de Gaulle | Frankfurt | Amsterdam Schiphol | Madrid Barajas |
      New York JFK | Singapore Changi | Tokyo Haneda | Sydney | Dubai | Toronto Pearson | Oslo`,
    code: "= LHR | CDG | FRA | AMS | MAD | JFK | SIN | HND | SYD | DXB | YYZ | OSL",
  },
  airline: { name: "{airline.airline}", code: "{AA}" },
  "aircraft airplane plane": { name: "{airline.airplane}", model: "{name}", capacity: [70, 400] },
  flight: {
    name: "{number}",
    number: "{AA}{100-999}",
    from: "{airportcode}",
    to: "{airportcode}",
    status: "Scheduled | Boarding | Departed | Landed",
    price: [60, 900, 1],
    distance: [300, 9000],
    duration: [1 * hour, 11 * hour],
  },
  "trip tour journey itinerary": {
    name: "A week in {city} | Weekend in {city} | Walking tour of {city}",
    description: "{name}, with time to explore.",
    price: [200, 2500, 10],
    duration: [2 * day, 14 * day],
  },
  "ride leg": { name: "{city} to {city}", price: [6, 60, 0.1], duration: [10, 1.5 * hour] },
  "car vehicle auto": {
    name: "{make} {model}",
    make: "= Toyota | Volkswagen | Ford | Honda | Renault | Volvo | Kia | Mazda",
    model: "= Corolla | Golf | Focus | Civic | Clio | XC40 | Picanto | CX-5",
    description: "{name}, with a full service history. | {name}, one careful owner.",
    kind: "{vehicle.type}",
    color: "{vehicle.color}",
    registration: "{vehicle.vrm}",
    number: "{vehicle.vrm}",
    status: "Available | In use | In service",
    price: [6000, 60_000, 100],
    year: [2008, 2025],
    weight: [950, 2300, 10],
    power: [70, 300],
    capacity: [2, 7],
  },
  "truck lorry van": {
    name: "{make} {model}",
    make: "= Volvo | Scania | MAN | DAF | Iveco | Mercedes-Benz",
    model: "= FH16 | R450 | TGX | XF | S-Way | Actros",
    registration: "{vehicle.vrm}",
    price: [30_000, 140_000, 500],
    year: [2012, 2025],
    weight: [3500, 18_000, 100],
    capacity: [2000, 24_000, 500],
  },
  "bike bicycle motorbike motorcycle scooter": {
    name: "{vehicle.bicycle}",
    model: "{AA}{1-9}00",
    description: "{name}, recently serviced.",
    price: [300, 6000, 10],
    year: [2008, 2025],
  },
  "ship boat vessel": {
    name: "Northern Star | Sea Breeze | Aurora | Blue Horizon | Morning Tide | Albatross",
    price: [15_000, 400_000, 1000],
  },
  "weather forecast": {
    description: "Sunny | Partly cloudy | Light rain | Overcast | Showers | Clear and cold",
    condition: "{description}",
    name: "{description}",
    speed: [0, 45, 0.1],
    pressure: [985, 1035],
  },
};
