import { fullName } from "../../values/people.js";
import { day, type Subjects } from "../entry.js";

/** Health, animals, plants and science. */
export const life: Subjects = {
  patient: {
    name: fullName,
    note: "No known allergies. | Follow up in two weeks. | Recovering well.",
    department: "Cardiology | Paediatrics | Surgery | Neurology | Emergency",
    status: "Admitted | Outpatient | Discharged",
    weight: [52, 98, 0.1],
    height: [155, 195],
    temperature: [36.2, 38.8, 0.1],
  },
  "doctor physician nurse dentist vet surgeon": { name: fullName, title: "Dr" },
  "hospital clinic pharmacy": { name: "{city} General | {surname} Health Centre | {city} Clinic" },
  "medicine medication drug prescription": {
    name: `Paracetamol | Ibuprofen | Amoxicillin | Metformin | Omeprazole | Cetirizine | Aspirin |
      Salbutamol | Atorvastatin | Lisinopril | Prednisolone | Insulin`,
    description: "{name}, to be taken with water.",
    instruction: "Take one after meals. | Take two at bedtime.",
    form: "Tablet | Capsule | Syrup | Injection",
    route: "Oral | Intravenous | Topical",
    unit: "mg | ml | g",
    price: [3, 40, 0.01],
    duration: [5 * day, 30 * day],
  },
  "diagnosis disease illness symptom indication": {
    name: `Asthma | Migraine | High blood pressure | Influenza | Back pain | Eczema | Fever |
      Diabetes | Bronchitis | Sprained ankle | Hay fever | Anaemia`,
    code: "{A}{10-99}.{0-9}",
  },
  "allergy allergen": { name: "Peanuts | Gluten | Milk | Eggs | Shellfish | Soy" },
  pet: {
    name: "{animal.pet_name}",
    description: "{name} is friendly and good with children. | {name} is shy at first.",
    kind: "= Dog | Cat | Dog | Cat | Dog | Rabbit",
    species: "{kind}",
    breed: "= Labrador | Siamese | Beagle | Maine Coon | Poodle | Dwarf Lop",
    color: "Black | Brown | White | Grey | Ginger",
    age: [1, 14],
    weight: [2, 35, 0.1],
  },
  dog: { name: "{animal.pet_name}", breed: "{animal.dog}", age: [1, 14], weight: [4, 40, 0.1] },
  cat: { name: "{animal.pet_name}", breed: "{animal.cat}", age: [1, 16], weight: [2, 7, 0.1] },
  horse: { name: "{animal.pet_name}", breed: "{animal.horse}", age: [2, 25], weight: [380, 650] },
  "animal species": { name: "{Animal.type}", age: [1, 20], kind: "Mammal | Bird | Reptile | Fish" },
  bird: { name: "{animal.bird}" },
  fish: { name: "{animal.fish}" },
  "plant flower crop": {
    name: `Lavender | Basil | Tomato | Sunflower | Fern | Rosemary | Tulip | Monstera | Mint | Rose |
      Aloe | Strawberry`,
    description: "{name} likes sun and a little water.",
    species: "{name}",
    height: [10, 180],
    price: [3, 30, 0.5],
  },
  "protein gene": {
    name: "Actin | Tubulin | Catalase | Insulin | Myosin | Keratin | Ferritin | Amylase",
    description: "{name}, as annotated in the reference genome.",
    sequence: "MKTAYIAKQRQISFVKSHFSRQ | MVLSPADKTNVKAAWGKVGAHA | MDDDIAALVVDNGSGMCKAGFA",
  },
  "chemical compound molecule": {
    name: "= Water | Ethanol | Sodium chloride | Glucose | Acetone | Ammonia",
    formula: "= H2O | C2H6O | NaCl | C6H12O6 | C3H6O | NH3",
  },
  planet: { name: "Mercury | Venus | Earth | Mars | Jupiter | Saturn | Uranus | Neptune" },
};
