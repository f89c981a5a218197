// Calls everything that a package exports with values of the wrong type. The calls come from the package's
// declarations, so a new export is swept, or else reported, with no change to the test.
import { fileURLToPath } from 'node:url';
import { createContext, Script } from 'node:vm';
import { Declarations } from './declarations.js';
import { rightRecord, rightValue, wrongValues } from './values.js';

/** Only a guard against hangs. A script's timeout is the one way to stop a loop on this thread. */
const HANG_MILLISECONDS = 10_000;
const callWork = new Script('work()');

/**
 * Returns a line for each wrong value that was accepted, or refused without its name; so a test expects `[]`.
 * It sweeps functions, constructors, the members of plugins and other objects, setters, and the fields of plain
 * objects. A place is named `strchr.c`, `HashTable.get.key`, `new HashTable.kind` or `createPlatform.options.host`.
 *
 * - `entry`: the URL of the package's index. `exports`: that module.
 * - `setUp()`: a fresh `{ platform, … }`, which is passed to the functions below.
 * - `subjects`: by the name of a class or interface, a function that makes one. Plugins need none.
 * - `samples`: by place, by parameter name or by declared type, a function that makes a right value.
 * - `except`: by export, type or place, the reason why it is not swept. `dbl2b.dbl=NaN` excuses one value.
 * - `only(file)`: whether to sweep the exports that `file` declares.
 * - `alsoRefuses(error, place)`: whether an error counts although it is no `TypeError` or `RangeError` with the name.
 */
export function sweepWrongTypes(options) {
  return new Sweep(options).run();
}

class Sweep {
  problems = [];
  calls = 0;
  /** The keys of `subjects` and `except` that have been needed. */
  used = new Set();
  seenTypes = new Set();
  guard = createContext({});

  constructor(options) {
    this.options = { subjects: {}, samples: {}, except: {}, only: () => true, alsoRefuses: () => false, ...options };
    this.declarations = new Declarations(fileURLToPath(options.entry));
    this.context = options.setUp();
  }

  run() {
    const { only, subjects, except } = this.options;
    const exports = this.declarations.exports().filter(({ name, file }) => only(file) && !this.isExcepted(name));
    for (const { name, value } of exports) if (value) this.sweepExport(name, value);
    for (const { declared } of exports) if (declared) this.sweepTypesIn(declared);
    const unused = Object.keys({ ...subjects, ...except }).filter((key) => !this.used.has(key));
    if (this.calls === 0) this.problems.push('nothing was called');
    return [...this.problems, ...unused.map((key) => `${key}: is listed, but there is no such place`)];
  }

  sweepExport(name, type) {
    const { declarations } = this;
    const value = this.options.exports[name];
    if (typeof value?.setup === 'function') return this.sweepPlugin(name, type, value);
    if (value?.prototype instanceof Error) return undefined;
    for (const signature of declarations.signatures(type)) this.sweepCall(name, signature, () => value);
    for (const signature of declarations.signatures(type, true)) {
      this.sweepCall(
        `new ${name}`,
        signature,
        () =>
          (...args) =>
            new value(...args),
      );
    }
    if (Object(value) !== value) return undefined;
    // An instance of a type that has a subject of its own is swept there.
    if (Object.hasOwn(this.options.subjects, type.symbol?.name) && typeof value !== 'function') return undefined;
    const isForeign = typeof value !== 'function' && type.symbol && !type.symbol.name.startsWith('__');
    return isForeign ? this.sweepTypesIn(type) : this.sweepMembers(`${name}.`, type, () => value);
  }

  sweepPlugin(name, type, plugin) {
    const setup = this.declarations.members(type).find((member) => member.name === 'setup');
    const [{ parameters, result }] = this.declarations.signatures(setup.type);
    this.seenTypes.add(result.symbol);
    this.sweepMembers('', result, ({ platform }) => platform.use(plugin));
    if (!parameters[1].fields()) return;
    // Options are looked at only by the first `use`.
    const install = (options) => this.options.setUp().platform.use(plugin, options);
    this.sweepCall(name, { parameters: [parameters[1]] }, () => install);
  }

  sweepTypesIn(type) {
    for (const part of this.declarations.ownTypesIn(type)) {
      const { name, declarations } = part.symbol;
      if (this.seenTypes.has(part.symbol) || !this.options.only(declarations[0].getSourceFile().fileName)) continue;
      this.seenTypes.add(part.symbol);
      if (this.isExcepted(name)) continue;
      this.used.add(name);
      const make = this.options.subjects[name];
      if (make) this.sweepMembers(`${name}.`, part, make);
      else this.problems.push(`${name}: has methods, so it needs an entry in subjects or except`);
    }
  }

  sweepMembers(prefix, type, make) {
    for (const member of this.declarations.members(type)) {
      const { name } = member;
      if (this.isExcepted(prefix + name)) continue;
      const bind = (context) => ((subject) => subject[name].bind(subject))(make(context));
      for (const signature of this.declarations.signatures(member.type)) this.sweepCall(prefix + name, signature, bind);
      this.sweepTypesIn(member.type);
      if (!hasSetter(make(this.context), name)) continue;
      const assign = (context) => (value) => (make(context)[name] = value);
      this.sweepCall(prefix + name, { parameters: [member] }, assign);
    }
  }

  /** `find(context)` gives the function to call. */
  sweepCall(call, { parameters, result }, find) {
    if (this.isExcepted(call)) return;
    const sampleOf = ({ name, written }) => {
      const { samples } = this.options;
      const key = [`${call}.${name}`, name, written].find((candidate) => Object.hasOwn(samples, candidate));
      return key && { value: samples[key](this.context) };
    };
    parameters.forEach((parameter, position) => {
      const attempt = (place, slot, label, makeValue) => {
        if (this.isExcepted(place) || this.isExcepted(`${place}=${label}`)) return;
        const target = find(this.context);
        const given = parameters.filter(({ rest }, i) => !rest || i === position);
        const args = given.map((other) => rightValue(other, this.context.platform, sampleOf));
        args[position] = makeValue(args[position]);
        this.judge(place, slot, label, () => target(...args));
      };
      const place = `${call}.${parameter.name}`;
      if (this.isExcepted(place)) return;
      for (const [label, value] of Object.entries(wrongValues(parameter)))
        attempt(place, parameter, label, () => value);
      const withField = (name, value) => (record) => ({
        ...(Object(record) === record ? record : rightRecord(parameter, this.context.platform, sampleOf)),
        [name]: value,
      });
      for (const field of parameter.fields() ?? []) {
        for (const [label, value] of Object.entries(wrongValues(field))) {
          attempt(`${place}.${field.name}`, field, label, withField(field.name, value));
        }
      }
      if (/options/i.test(parameter.name + parameter.written) && parameter.fields()) {
        attempt(place, { ...parameter, name: 'misspelt' }, 'unknown', withField('misspelt', 1));
      }
    });
    if (result) this.sweepTypesIn(result);
  }

  judge(place, slot, label, work) {
    this.calls++;
    this.guard.work = work;
    let outcome = 'was accepted';
    try {
      callWork.runInContext(this.guard, { timeout: HANG_MILLISECONDS });
    } catch (error) {
      if (refuses(error, slot) || this.options.alsoRefuses(error, place)) return;
      outcome = error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'hangs' : `gave ${String(error).split('\n')[0]}`;
    }
    this.problems.push(`${place}=${label}: ${outcome}`);
    this.context = this.options.setUp();
  }

  isExcepted(key) {
    const excepted = Object.hasOwn(this.options.except, key);
    if (excepted) this.used.add(key);
    return excepted;
  }
}

function refuses(thrown, slot) {
  const error = thrown.name === 'PluginError' ? (thrown.cause ?? thrown) : thrown;
  if (slot.rest && error.name === 'FormatError') return true;
  if (error.name !== 'TypeError' && error.name !== 'RangeError') return false;
  // Nothing can be done with a wrong platform or the like, so JavaScript's own error is enough.
  const isService = slot.kinds.has('object') && !slot.kinds.has('number') && !slot.fields?.();
  return isService || error.message.split(/[^\w$]+/).includes(slot.name);
}

function hasSetter(object, name) {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, name);
    if (property) return property.set !== undefined;
  }
  return false;
}
