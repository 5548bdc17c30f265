import { synonyms, wordList } from "../../language/word-list.js";
import { day, hour, type Size } from "./entry.js";

/** Numbers by the head word of their field. A subject's table overrides a row by its first word. */
export const sizeRows: Readonly<Record<string, Size>> = {
  "price cost amount total subtotal sum net gross charge fare prize bid paid spent worth money": [
    5, 500, 0.01,
  ],
  "fee tax vat shipping tip commission surcharge postage": [2, 25, 0.01],
  "balance funds savings debit credit debt deposit payment payout refund expense premium bonus": [
    50, 5000, 0.01,
  ],
  "salary income wage pay earnings": [28_000, 110_000, 500],
  "budget revenue turnover sales profit funding investment": [5000, 250_000, 100],
  cents: [500, 20_000, 50],
  "cap marketcap valuation supply": [100_000, 20_000_000, 100_000],
  gas: [21_000, 90_000, 1000],
  "nightlyrate dailyrate roomrate dayrate ratepernight pricepernight": [60, 240, 5],
  "decimals precision": [2, 2],
  rent: [600, 2400, 25],
  "hourlyrate hourlywage": [20, 120, 0.5],
  "exchangerate fxrate factor multiplier scale zoom coefficient modifier": [0.5, 2, 0.01],
  "taxrate vatrate taxpercent vatpercent vatpercentage": [5, 25],
  "interest interestrate apr yield inflation": [1, 9, 0.05],
  "discount markup": [5, 30, 5],
  "quantity qty units pieces copies": [1, 12],
  "stock inventory available onhand instock": [0, 150],
  "count number num inprogress": [1, 15],
  "views visits visitors hits downloads plays impressions followers subscribers clicks": [40, 9000],
  "likes votes upvotes reviews ratings shares favorites favourites reactions": [3, 450],
  "errors failures retries attempts warnings strikes downvotes": [0, 4],
  "guests adults children people persons passengers travellers players partysize": [1, 5],
  "bedrooms bathrooms beds rooms doors floors seasons": [1, 5],
  "servings portions serves": [2, 8],
  "capacity seats places spots slots": [10, 120],
  "population inhabitants": [8000, 3_000_000, 100],
  "employees headcount": [5, 500],
  pages: [3, 40],
  "words characters tokens lines rows records": [50, 4000],
  "rating vote": [1, 5, 0.1],
  stars: [1, 5],
  "voteaverage averagevote imdbrating": [5, 9, 0.1],
  "elo mmr": [1100, 2200],
  "score points grade mark popularity reputation karma": [35, 98],
  gpa: [2, 4, 0.1],
  "priority severity level difficulty tier importance complexity rarity": [1, 5],
  "percent percentage pct progress completion coverage usage utilization utilisation battery cpu": [
    5, 100, 0.1,
  ],
  "rate ratio probability confidence opacity alpha fraction similarity accuracy threshold chance likelihood relevance":
    [0.05, 0.95, 0.01],
  "latitude lat": [36, 60, 0.0001],
  "longitude lng lon long": [-9, 25, 0.0001],
  "altitude elevation": [5, 1800],
  "distance range radius km kilometers kilometres miles": [1, 60, 0.1],
  "mileage odometer": [5000, 160_000, 10],
  "speed velocity": [5, 120, 0.1],
  "temperature temp celsius temperaturec tempc": [-2, 32, 0.1],
  "fahrenheit temperaturef tempf": [28, 90, 0.1],
  "humidity moisture cloudiness": [30, 90],
  pressure: [985, 1035],
  "rain rainfall precipitation": [0, 20, 0.1],
  "angle rotation bearing heading degrees direction hue": [0, 359],
  "weight mass kg": [1, 40, 0.1],
  "grams dose dosage mg ml": [50, 500, 25],
  "height width length depth cm": [20, 200],
  "x y z left top offsetx offsety px": [0, 400],
  "area surface sqm squaremeters floorarea": [30, 220],
  "volume litres liters": [1, 60, 0.1],
  "calories kcal energy": [120, 850, 5],
  "protein fat carbs carbohydrates sugar fibre fiber": [2, 45, 0.1],
  "heartrate pulse bpm tempo": [60, 140],
  steps: [2000, 14_000],
  "reps repetitions": [6, 15],
  sets: [2, 5],
  "goals wicket wickets assists draws": [0, 9],
  "wins losses won lost drawn played": [0, 20],
  "health hp hitpoints mana stamina": [20, 100],
  "attack defense defence damage strength dexterity agility intelligence wisdom charisma armor armour":
    [3, 18],
  "xp experience gold coins": [50, 5000, 10],
  "dice die": [1, 6],
  "voltage volts": [220, 240],
  "power watts kwh consumption": [20, 2000],
  size: [1, 50],
  "bytes filesize contentlength": [20_000, 5_000_000],
  "kb mb memory": [64, 2048],
  gb: [1, 64],
  "fontsize padding": [10, 24, 2],
  year: [2015, 2025],
  "birthyear yearofbirth": [1955, 2005],
  "years semester term": [1, 8],
  "month months": [1, 12],
  quarter: [1, 4],
  week: [1, 52],
  "weeks nights": [1, 8],
  "day days": [1, 28],
  "weekday dayofweek": [1, 6],
  hour: [7, 20],
  hours: [1, 40, 0.5],
  "minute second": [0, 59],
  "minutes mins": [5, 120, 5],
  "seconds secs sec": [5, 300],
  "milliseconds millis ms": [20, 2500],
  "age ageyears ageinyears": [19, 80],
  "page pagenumber pageindex version revision season round generation major minor patch floor": [
    1, 5,
  ],
  "pagesize perpage limit take batchsize": [10, 50, 10],
  "offset skip": [0, 40, 10],
  "timezone utcoffset timezoneoffset": [0, 3],
  "housenumber streetnumber": [1, 140],
  port: [3000, 9000],
  "statuscode httpstatus": [200, 200],
  "status state type kind": [0, 3],
  "zip zipcode postcode postalcode": [10_000, 99_999],
  "pin code": [1000, 9999],
  "phone phonenumber mobile": [200_000_000, 799_999_999],
  "red green blue": [0, 255],
  id: [1, 500],
  value: [1, 100, 0.01],
};

/** Lengths of time, in minutes, that a word names whatever the record is about. */
export const durations: ReadonlyMap<string, Size> = synonyms({
  "timeout delay wait backoff cooldown": [5 / 60, 1],
  "latency ping responsetime lag": [0.0003, 0.015],
  "interval ttl lifetime expiresin expiry refresh": [5, 1 * hour],
  "preptime preparationtime cooktime cookingtime break": [10, 45],
  "readtime readingtime": [3, 12],
  "uptime retention": [1 * day, 60 * day],
});

/** Words for a length of time that depends on what the record is about. */
export const durationWords = wordList("duration runtime elapsed playtime watchtime timespent span");

/** Units of time, in minutes. */
export const timeUnits: ReadonlyMap<string, number> = synonyms({
  "ms millis milliseconds": 1 / 60_000,
  "seconds secs sec": 1 / 60,
  "minutes mins": 1,
  "hours hrs": hour,
  "days nights": day,
  weeks: 7 * day,
  months: 30 * day,
  years: 365 * day,
});

/** Words for a record's place in its list. */
export const placeWords = wordList(
  "index idx position order sortorder sort sequence seq ordinal rank ranking placement place step",
  "number no nr num row column col episode chapter turn",
);

/** Things whose numbers run on from some high one, as in `InvoiceNumber`. */
export const filedThings = wordList(
  "invoice order ticket account customer receipt booking contract reference serial request case",
  "member employee document policy batch transaction registration id",
);

/** Words that place a number among others of its name: 0 is the least, and 2 the most. */
export const levels: ReadonlyMap<string, number> = synonyms({
  "min minimum bottom soft low lower lowest least from start starting first worst": 0,
  "average avg mean median current default typical": 1,
  "max maximum top hard high higher upper highest most to end last best peak": 2,
});

/** Words that make a number the whole of which others are parts. */
export const wholeWords = wordList("total capacity limit quota target goal budget all overall");

/** Words that make a number a part, beside those that end in -ed. */
export const partWords = wordList(
  "done active correct current read sold paid spent won wins draws success successful valid taken",
  "online unread new sale",
);

/** Words for the part that the other parts leave. */
export const restWords = wordList(
  "remaining left free available outstanding inactive incorrect wrong failed failure losses lost",
  "pending open due invalid offline",
);

/** How often a flag is set, in four records. Others are set in two. */
export const flagRates: ReadonlyMap<string, number> = synonyms({
  "deleted removed archived banned blocked locked disabled hidden suspended cancelled canceled": 1,
  "error errors failed expired spam admin featured pinned private": 1,
  "active enabled visible valid verified confirmed available success successful succeeded ok": 3,
  "published public stock": 3,
});
