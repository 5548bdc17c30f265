import { hour, type Subjects } from "../entry.js";

/** Food and drink. */
export const food: Subjects = {
  "dish recipe meal food lunch dinner breakfast": {
    name: "{Food.dish}",
    description: `{name}, made fresh to order. | An easy take on {name} for a weeknight. |
      {name}, with seasonal vegetables on the side.`,
    instruction: `Chop the onions and fry them until soft. | Stir well and simmer for {10-25} minutes. |
      Season to taste and serve warm. | Bake until golden brown.`,
    step: "{instruction}",
    method: "{instruction}",
    kind: `Starter | Main course | Dessert | Soup | Salad | Side dish | Breakfast | Snack | Pasta |
      Seafood | Baking | Vegetarian`,
    tag: "vegetarian | quick | spicy | vegan | gluten-free | family | seasonal",
    source: "Family recipe | Cookery class | A friend | Newspaper cutting",
    price: [6, 28, 0.5],
    weight: [150, 600, 10],
    duration: [15, 1.5 * hour],
  },
  "ingredient foodstuff grocery topping": {
    name: "{Food.ingredient}",
    text: "{name}",
    description: "{name}, fresh if you can get it.",
    kind: "Vegetable | Dairy | Spice | Grain | Fruit | Meat",
    unit: "g | ml | tbsp | tsp | cup | pcs",
    price: [0.5, 8, 0.01],
    amount: [1, 6],
    quantity: [1, 6],
  },
  fruit: { name: "{Food.fruit}", price: [0.5, 6, 0.01] },
  vegetable: { name: "{Food.vegetable}", price: [0.5, 6, 0.01] },
  pizza: {
    name: `Margherita | Marinara | Diavola | Four Cheeses | Capricciosa | Funghi | Napoli |
      Vegetariana | Prosciutto | Calzone | Tonno | Hawaiian`,
    description: "{name}, baked in a stone oven.",
    size: "Small | Medium | Large",
    price: [8, 18, 0.5],
  },
  "drink beverage coffee tea": {
    name: `Espresso | Cappuccino | Green tea | Lemonade | Orange juice | Hot chocolate | Iced tea |
      Flat white | Ginger beer | Mojito | Sparkling water | Chai latte`,
    description: "{name}, made to order.",
    size: "Small | Medium | Large",
    price: [2, 9, 0.1],
    volume: [200, 500, 50],
  },
  cocktail: {
    name: `Mojito | Negroni | Margarita | Daiquiri | Old Fashioned | Martini | Mai Tai | Manhattan |
      Whisky Sour | Moscow Mule | Cosmopolitan | Spritz`,
    instruction: "Shake with ice and strain. | Stir gently and serve over ice.",
    price: [8, 16, 0.5],
  },
  "wine beer": {
    name: "{surname} Reserve | {city} Gold | Old {surname} | {surname} Estate",
    description: "{name} is dry, with a hint of citrus. | {name} is full and smooth.",
    price: [4, 45, 0.5],
    year: [2008, 2024],
  },
  "restaurant cafe bakery": {
    name: `The Olive Tree | Harbour Kitchen | Café Central | The Copper Pot | Little Saigon |
      Trattoria Roma | The Green Table | Corner Bistro | The Old Mill | Blue Door | Saffron |
      Market Grill`,
    description: "{name} serves seasonal food in {city}. | {name} is open for lunch and dinner.",
    kind: "{cuisine}",
    capacity: [20, 120, 2],
  },
};
