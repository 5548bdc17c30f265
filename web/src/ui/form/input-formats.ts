/** How a value shows in an input, and is read back from it. */
export interface InputFormat<Value> {
  readonly toText: (value: Value) => string;
  readonly fromText: (text: string) => Value;
  /** For inputs that can hold half a value: what stands for that, and what to tell the user. */
  readonly unfinished?: {
    readonly value: Value;
    readonly is: (value: Value) => boolean;
    readonly advice: string;
  };
}

/** Text as it is typed. */
export const plainText: InputFormat<string> = {
  toText: (value) => value,
  fromText: (text) => text,
};

/** Text that is `null` when blank. */
export const optionalText: InputFormat<string | null> = {
  toText: (value) => value ?? "",
  fromText: (text) => text || null,
};

/** A whole number. */
export const wholeNumber: InputFormat<number> = {
  toText: (value) => (Number.isNaN(value) ? "" : String(value)),
  fromText: (text) => (text === "" ? NaN : Number(text)),
  unfinished: {
    value: NaN,
    is: (value) => !Number.isInteger(value),
    advice: "Enter a whole number.",
  },
};

/** A `DateOnly`. */
export const day: InputFormat<string | null> = {
  ...optionalText,
  unfinished: {
    value: "",
    is: (value) => value === "",
    advice: "Enter a whole, real date, or none.",
  },
};

/** A `TimeOnly`, to the minute. */
export const time: InputFormat<string | null> = {
  toText: (value) => value?.slice(0, 5) ?? "",
  fromText: (text) => (text ? `${text}:00` : null),
  unfinished: {
    value: "",
    is: (value) => value === "",
    advice: "Enter hours and minutes, or neither.",
  },
};

const isInvalid = (value: Date | null): boolean => Number.isNaN(value?.getTime());

/** A moment, shown in the user's own zone. */
export const moment: InputFormat<Date | null> = {
  toText(value) {
    if (!value || isInvalid(value)) return "";
    const onTheClock = new Date(0);
    onTheClock.setUTCFullYear(value.getFullYear(), value.getMonth(), value.getDate());
    onTheClock.setUTCHours(value.getHours(), value.getMinutes());
    return onTheClock.toISOString().slice(0, 16);
  },
  fromText: (text) => (text ? new Date(text) : null),
  unfinished: {
    value: new Date(NaN),
    is: isInvalid,
    advice: "Enter a date and a time, or neither.",
  },
};
