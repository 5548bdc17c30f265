import { fullName } from "../../values/people.js";
import { day, hour, type Subjects } from "../entry.js";

/** Sport and games. */
export const play: Subjects = {
  "player athlete competitor contestant runner batsman bowler goalkeeper": {
    name: fullName,
    team: "{club}",
    position: "Forward | Midfielder | Defender | Goalkeeper",
    number: [1, 30],
    age: [18, 38],
    rating: [1100, 2200],
    score: [0, 100],
  },
  "club sportsteam hometeam awayteam": {
    name: "{city} United | {city} Rovers | {city} Falcons | {city} Athletic",
    description: "{name} has played in the league for {5-60} years.",
    score: [0, 5],
  },
  "match fixture": {
    name: "{club} v {club}",
    team: "{club}",
    location: "{city} Stadium",
    result: "{0-4}-{0-4}",
    status: "Scheduled | Live | Finished",
    score: [0, 5],
    duration: [45, 2 * hour],
  },
  "tournament league competition championship contest cup race": {
    name: `Spring Open | City Cup | Winter League | Summer Classic | Club Championship |
      Autumn Trophy | Regional Finals | Masters | Junior Cup | Charity Shield | New Year Open |
      Challengers League`,
    description: "{name} is held each year in {city}.",
    team: "{club}",
    status: "Upcoming | Running | Finished",
    duration: [1 * day, 7 * day],
  },
  sport: {
    name: `Football | Tennis | Running | Swimming | Cycling | Basketball | Volleyball | Golf |
      Rowing | Skiing | Climbing | Hockey`,
  },
  "workout exercise": {
    name: `Squats | Morning run | Push-ups | Deadlift | Plank | Rowing | Bench press | Lunges |
      Yoga flow | Pull-ups | Cycling | Swimming`,
    description: "{name}, at an easy pace. | {name}, in three sets.",
    kind: "Strength | Cardio | Mobility",
    weight: [10, 100, 2.5],
    distance: [2, 20, 0.1],
    duration: [20, 75],
  },
  "game videogame boardgame": {
    name: `Star Traders | Hollow Peak | Kingdoms of Ash | Pixel Rally | The Lost Expedition |
      Harbour Master | Night Shift | Tiny Towns | Iron Frontier | Skyward | Deep Mine | Last Orbit`,
    description: "Explore, build and trade in {name}. | {name} is for one to four players.",
    genre: "Strategy | Adventure | Puzzle | Racing | Role-playing | Simulation | Action | Sports",
    kind: "{genre}",
    platform: "PC | PlayStation 5 | Nintendo Switch | Xbox",
    status: "Waiting | Playing | Finished",
    price: [5, 60, 0.01],
    duration: [20, 2 * hour],
  },
  chess: {
    name: "Ruy Lopez | Sicilian Defence | Queen's Gambit | French Defence | Italian Game",
    event: "{tournament}",
    result: "1-0 | 0-1 | 1/2-1/2",
    move: "e4 | Nf3 | d4 | Bb5 | O-O",
    notation: "1. e4 e5 2. Nf3 Nc6 3. Bb5 a6 | 1. d4 d5 2. c4 e6 3. Nc3 Nf6",
    rating: [1100, 2200],
  },
  "character hero npc": {
    name: `Aldric | Mira | Thorne | Elowen | Brannock | Kael | Sable | Oswin | Lyra | Torvald |
      Isolde | Fenn`,
    description: "{name} is a wanderer from the north. | {name} grew up in a port town.",
    class: "Warrior | Mage | Rogue | Ranger | Cleric",
    race: "Human | Elf | Dwarf | Halfling",
    level: [1, 20],
  },
  "monster creature enemy": {
    name: `Cave Troll | Fire Drake | Marsh Wisp | Stone Golem | Frost Wolf | Goblin Scout |
      Sea Serpent | Shadow Cat | Giant Spider | Sand Wyrm | Storm Hawk | Bog Witch`,
    description: "The {name} attacks anything that comes near.",
    level: [1, 20],
  },
  "weapon armor armour shield loot": {
    name: `Longsword | Short bow | Dagger | War hammer | Spear | Chain mail | Round shield |
      Crossbow | Battle axe | Oak staff | Leather jerkin | Sling`,
    description: "A well-made {name}.",
    kind: "Melee | Ranged | Thrown",
    skill: "Archery | Fencing | Brawling",
    range: [1, 60],
    weight: [0.5, 12, 0.5],
  },
  "spell ability effect perk attack": {
    name: `Fireball | Healing Touch | Stone Skin | Quick Step | Frost Bolt | Night Vision |
      Shield Wall | Charm | Second Wind | Lightning | Stealth | True Aim`,
    description: "{name} lasts for {2-5} turns.",
    cost: [1, 8],
  },
  "achievement badge award trophy quest challenge": {
    name: `First Steps | Early Bird | Explorer | Team Player | On a Roll | Collector | Marathon |
      Perfect Week | Night Owl | Helping Hand | Top of the Class | Veteran`,
    description: "Finish {3-20} challenges. | Take part {3-7} days in a row.",
  },
};
