// Fake records against the faker calls that one would write for them.
import { createFactory } from "@aesop/mock-server";
import { fs } from "@aesop/sdk";
import { faker } from "@faker-js/faker/locale/en";
import * as z from "zod/mini";
import { compare, report } from "../../sdk/bench/measure.js";
import { zockerPeople } from "../../sdk/bench/peers/index.js";

const count = 500;
const factory = createFactory(
  fs.record("Person", {
    id: fs.int32,
    firstName: z.string(),
    lastName: z.string(),
    email: z.email(),
    city: z.string(),
    born: fs.dateTime,
    isActive: z.boolean(),
  }),
);

function byHand(_, id) {
  const [firstName, lastName] = [faker.person.firstName(), faker.person.lastName()];
  return {
    id,
    firstName,
    lastName,
    email: faker.internet.email({ firstName, lastName }),
    city: faker.location.city(),
    born: faker.date.birthdate(),
    isActive: faker.datatype.boolean(),
  };
}

const tasks = {
  "faker by hand": () => Array.from({ length: count }, byHand),
  Aesop: () => factory.buildList(count),
  zocker: () => zockerPeople.generateMany(count),
};
report(`${count} fake records`, await compare(tasks, { rounds: 21 }));
