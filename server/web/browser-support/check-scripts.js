// Finds the globals, static members, methods, HTML attributes and regular expressions that Safari lacks. Bundled code
// has no types, so a method is known by its name alone, and only if nothing else has that name.
import { parseSync } from "vite";
import { compatData, isMissing, isMissingOnBoth, partsOf } from "./compat-data.js";

const { api, html, javascript } = compatData;
const INTERFACES = new Map([...partsOf(api), ...partsOf(javascript.builtins)]);
const GLOBAL_OBJECTS = ["window", "self", "globalThis"];
/** Globals that are an instance of an interface. */
const INSTANCES = new Map(
  ["Navigator", "Document", "Crypto", "Performance", "History", "Screen"].map((name) => [
    name.toLowerCase(),
    api[name],
  ]),
);
const ITERATOR_SOURCES = ["keys", "values", "entries", "matchAll"];
const FEATURE_TESTS = /^(Unary|Logical|Binary|Conditional)Expression$|^IfStatement$/;

const classes = [...INTERFACES.values(), ...partsOf(javascript.builtins.Intl).map(([, each]) => each)];
const members = classes
  .filter((each) => !isMissing(each))
  .flatMap(partsOf)
  .map(([name, member]) => [name.replace(/_static$/, ""), member]);
const presentNames = new Set(members.filter(([, member]) => !isMissing(member)).map(([name]) => name));
const MISSING_METHODS = new Set(members.map(([name]) => name).filter((name) => !presentNames.has(name)));

const isMissingGlobal = (name) => isMissing(INTERFACES.get(name) ?? api.Window[name]);
const nameOf = (node) => node?.name ?? node?.value;
const memberOf = (node) =>
  node?.type === "MemberExpression" && !node.computed ? node.property.name : undefined;

/** Returns the name of a global, written with or without `window.` before it. */
function globalOf(node) {
  return GLOBAL_OBJECTS.includes(node.object?.name) ? memberOf(node) : node.name;
}

function isMissingMember({ object }, name) {
  if (GLOBAL_OBJECTS.includes(object.name)) {
    return isMissingGlobal(name);
  }
  const owner = globalOf(object);
  const feature = INSTANCES.get(owner) ?? INTERFACES.get(owner);
  return isMissing(feature?.[`${name}_static`] ?? feature?.[name]);
}

/** Whether a call is like `map.values().filter()`. `Object.values()` gives an array, and takes an argument. */
function isIteratorHelper({ object }, name) {
  const source = memberOf(object.callee);
  const isIterator =
    ITERATOR_SOURCES.includes(source) && object.arguments.length === Number(source === "matchAll");
  return isIterator && isMissing(javascript.builtins.Iterator[name]);
}

function walk(node, visit, parent, key) {
  if (Array.isArray(node)) {
    for (const child of node) {
      walk(child, visit, parent, key);
    }
  } else if (node?.type) {
    visit(node, parent, key);
    for (const childKey in node) {
      walk(node[childKey], visit, node.type === "ChainExpression" ? parent : node, childKey);
    }
  }
}

/**
 * Reads one module. `uses` and `named` map each finding's text to the name that a feature test would mention. Those
 * in `named` do not count if the bundle has `defined` a function or class of that name.
 */
function readModule(code) {
  const [uses, named] = [new Map(), new Map()];
  const [tested, declared, defined] = [new Set(), new Set(), new Set()];

  function onMember(node, parent, key) {
    const name = memberOf(node);
    const isCalled = key === "callee";
    if (parent.optional || FEATURE_TESTS.test(parent.type)) {
      tested.add(name);
    } else if (key === "left") {
      defined.add(name);
    } else if (isMissingMember(node, name)) {
      uses.set(`${globalOf(node.object)}.${name}`, name);
    } else if (isCalled && isIteratorHelper(node, name)) {
      uses.set(`Iterator.prototype.${name}`, undefined);
    } else if (isCalled && MISSING_METHODS.has(name)) {
      named.set(`.${name}()`, name);
    }
  }

  function onIdentifier({ name }, parent, key) {
    const isBinding = /Pattern$|Specifier$|^RestElement$/.test(parent.type) || /^(id|params?)$/.test(key);
    if (isBinding || (parent.shorthand && key === "value")) {
      declared.add(name);
      if (/^(Class|Function)/.test(parent.type) && key === "id") {
        defined.add(name);
      }
    } else if (parent.operator === "typeof") {
      tested.add(name);
    } else if (/^(callee|object|right|superClass)$/.test(key) && isMissingGlobal(name)) {
      named.set(name, name);
    }
  }

  function onRegExp(pattern, flags) {
    if (String(flags).includes("v") || /(?<!\\)\(\?(?:[ims]+|[ims]*-[ims]+):/.test(pattern)) {
      uses.set("a regular expression with the v flag or a modifier", undefined);
    }
  }

  /** Checks the props of a compiled JSX element. */
  function onElement(tag, { properties }) {
    for (const name of properties.map(({ key }) => String(nameOf(key)).toLowerCase())) {
      if (isMissingOnBoth(html.elements[tag]?.[name] ?? html.global_attributes[name])) {
        uses.set(`<${tag} ${name}>`, name);
      }
    }
    if (isMissingOnBoth(html.elements[tag])) {
      uses.set(`<${tag}>`, undefined);
    }
  }

  walk(parseSync("module.js", code).program, (node, parent, key) => {
    const [first, second] = node.arguments ?? [];
    if (memberOf(node)) {
      onMember(node, parent, key);
    } else if (node.type === "Identifier") {
      onIdentifier(node, parent, key);
    } else if (node.operator === "in") {
      tested.add(node.left.value);
    } else if (node.key && /Function/.test(node.value?.type)) {
      defined.add(nameOf(node.key));
    } else if (node.regex) {
      onRegExp(node.regex.pattern, node.regex.flags);
    } else if (node.callee?.name === "RegExp") {
      onRegExp(first?.value, second?.value);
    } else if (second?.properties && /jsxs?\b/.test(code.slice(node.callee.start, node.callee.end))) {
      onElement(first.value, second);
    }
  });
  const isUnguarded = ([text, name]) => !(name && tested.has(name)) && !declared.has(text.split(".")[0]);
  return { uses: [...uses].filter(isUnguarded), named: [...named].filter(isUnguarded), defined };
}

/**
 * Lists what a bundle's modules, given as pairs of a path and code, use that Safari lacks. A module may use a
 * feature that it also tests for, with `typeof`, `in`, `?.` or a condition.
 */
export function checkScripts(modules) {
  const read = modules.map(([path, code]) => ({ path, ...readModule(code) }));
  const isBuiltIn = ([, name]) => !read.some(({ defined }) => defined.has(name));
  return read.flatMap(({ path, uses, named }) =>
    [...uses, ...named.filter(isBuiltIn)].map(([feature]) => ({ path, feature })),
  );
}
