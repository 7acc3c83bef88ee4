// A message from a worker is unpacked in one task, however large it is. These can be unpacked a few at a time.
import { isStepDue, type Steps } from '../../layout/steps.js';

const OBJECTS_PER_PARCEL = 2000;
const MAKERS = { a: () => [], m: () => new Map(), s: () => new Set(), o: () => ({}) };

type Kind = keyof typeof MAKERS;
type Values = Record<string, unknown>;

/** Arrays, maps, sets and plain objects that may hold each other, in circles too. Other values must suit JSON. */
export interface Parcels<Root> {
  /** A letter for each object. The first is the root. */
  readonly kinds: string;
  /** Lists of what each object holds, as JSON. There `[7]` stands for the object of that index, and `[]` for `undefined`. */
  readonly contents: readonly string[];
  /** It only carries the type. */
  readonly root?: Root;
}

export function parcelsOf<Root extends object>(root: Root): Parcels<Root> {
  const objects: object[] = [root];
  const indexes = new Map<object, number>([[root, 0]]);
  const packed = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value === undefined ? [] : value;
    if (!indexes.has(value)) indexes.set(value, objects.push(value) - 1);
    return [indexes.get(value)];
  };
  const contents: string[] = [];
  // The list grows while it is packed.
  for (let done = 0; done < objects.length;) {
    const parcel: unknown[][] = [];
    for (; done < objects.length && parcel.length < OBJECTS_PER_PARCEL; done++)
      parcel.push(valuesIn(objects[done]).map(packed));
    contents.push(JSON.stringify(parcel));
  }
  return { kinds: objects.map(kindOf).join(''), contents };
}

export function* unpacked<Root>({ kinds, contents }: Parcels<Root>): Steps<Root> {
  const objects: object[] = [];
  const objectAt = (index: number): object => (objects[index] ??= MAKERS[kinds[index] as Kind]());
  const valueOf = (value: unknown): unknown =>
    Array.isArray(value) ? (value.length > 0 ? objectAt(value[0]) : undefined) : value;
  let index = 0;
  for (const parcel of contents) {
    for (const values of JSON.parse(parcel) as unknown[][]) {
      if (isStepDue(index)) yield;
      fill(objectAt(index), values.map(valueOf));
      index++;
    }
  }
  return objectAt(0) as Root;
}

function kindOf(object: object): Kind {
  if (Array.isArray(object)) return 'a';
  if (object instanceof Map) return 'm';
  return object instanceof Set ? 's' : 'o';
}

/** Keys and values take turns. */
function valuesIn(object: object): unknown[] {
  if (Array.isArray(object) || object instanceof Set) return [...object];
  const values: unknown[] = [];
  for (const [key, value] of object instanceof Map ? object : Object.entries(object)) values.push(key, value);
  return values;
}

function fill(object: object, values: readonly unknown[]): void {
  if (Array.isArray(object)) for (const value of values) object.push(value);
  else if (object instanceof Set) for (const value of values) object.add(value);
  else if (object instanceof Map) for (let at = 0; at < values.length; at += 2) object.set(values[at], values[at + 1]);
  else for (let at = 0; at < values.length; at += 2) (object as Values)[values[at] as string] = values[at + 1];
}
