// A scientific calculator, worked as GATE's is: give the number first, and then the function.
"use strict";

(() => {
  const one = (id) => document.getElementById(id);
  const degrees = () => document.querySelector("[name=angle]:checked").value === "deg";
  const toRadians = (x) => (degrees() ? ((x % 360) * Math.PI) / 180 : x);
  const toAngle = (x) => (degrees() ? (x * 180) / Math.PI : x);
  const snapped = (x) => (Math.abs(x) < 1e-15 ? 0 : x); // so that cos 90 is 0
  const sin = (x) => snapped(Math.sin(toRadians(x)));
  const cos = (x) => snapped(Math.cos(toRadians(x)));
  const factorial = (n) => (Number.isInteger(n) && n >= 0 && n <= 170 ? (n ? n * factorial(n - 1) : 1) : NaN);

  const FUNCTIONS = {
    sin, cos, tan: (x) => sin(x) / cos(x), sinh: Math.sinh, cosh: Math.cosh, tanh: Math.tanh,
    "sin⁻¹": (x) => toAngle(Math.asin(x)), "cos⁻¹": (x) => toAngle(Math.acos(x)), "tan⁻¹": (x) => toAngle(Math.atan(x)),
    ln: Math.log, log: Math.log10, "eˣ": Math.exp, "10ˣ": (x) => 10 ** x, "x²": (x) => x ** 2, "x³": (x) => x ** 3,
    "√": Math.sqrt, "∛": Math.cbrt, "1/x": (x) => 1 / x, "|x|": Math.abs, "n!": factorial, "%": (x) => x / 100,
    "±": (x) => -x, "π": () => Math.PI, e: () => Math.E, MR: () => memory,
  };
  const OPERATORS = {
    "+": [1, (a, b) => a + b], "−": [1, (a, b) => a - b],
    "×": [2, (a, b) => a * b], "÷": [2, (a, b) => a / b], mod: [2, (a, b) => a % b],
    "xʸ": [3, (a, b) => a ** b, "^"], "ʸ√x": [3, (a, b) => (a < 0 && b % 2 === 1 ? -((-a) ** (1 / b)) : a ** (1 / b)), "root"],
  };
  const MEMORY = { MC: () => 0, MS: () => value, "M+": () => memory + value, "M−": () => memory - value };
  const TYPED = { "-": "−", "*": "×", "/": "÷", "^": "xʸ", Backspace: "⌫", Delete: "C" };

  let [value, memory] = [0, 0];
  let entry = null; // the number being typed
  let waiting = []; // open brackets, and operators with their left sides
  let lacksOperand = false;

  const shown = (x) => (Number.isFinite(x) ? String(Number(x.toPrecision(12))) : "Error");

  function reduce(precedence) {
    while (OPERATORS[waiting.at(-1)?.key]?.[0] >= precedence) {
      const { key, left } = waiting.pop();
      value = OPERATORS[key][1](left, value);
    }
  }

  // The number being typed after this key, or null if the key is no part of typing one.
  function typing(key) {
    const text = entry ?? "0";
    if (/^\d$/.test(key)) return text.length < 20 ? text.replace(/^(-?)0$/, "$1") + key : text;
    if (key === ".") return /[.e]/.test(text) ? text : `${text}.`;
    if (key === "Exp") return text.includes("e") ? text : `${entry ?? (value || 1)}e+`;
    if (entry === null) return null;
    if (key === "⌫") return text.replace(/e[+-]$|.$/, "").replace(/^-?$/, "0");
    if (key !== "±") return null;
    if (text.includes("e")) return text.replace(/e[+-]/, (sign) => (sign === "e+" ? "e-" : "e+"));
    return text.startsWith("-") ? text.slice(1) : `-${text}`;
  }

  function operate(key) {
    if (key in FUNCTIONS) value = FUNCTIONS[key](value);
    else if (key in MEMORY) memory = MEMORY[key]();
    else if (key in OPERATORS) {
      if (lacksOperand) value = waiting.pop().left; // a second operator replaces the first
      reduce(OPERATORS[key][0]);
      waiting.push({ key, left: value });
    } else if (key === "(") {
      waiting.push({ key });
      value = 0;
    } else if (key === "C") [value, waiting] = [0, []];
    else if (key === ")" || key === "=") {
      do reduce(0);
      while (waiting.pop() && key === "=");
    }
  }

  function press(key) {
    const inBrackets = waiting.some((each) => each.key === "(");
    if ((key === ")" && !inBrackets) || (key === "⌫" && entry === null)) return;
    // Before a bracket, a number with no operator multiplies.
    if (key === "(" && entry !== null) press("×");
    entry = typing(key);
    if (entry === null) operate(key);
    else value = parseFloat(entry);
    lacksOperand = key in OPERATORS;
    one("display").textContent = entry ?? shown(value);
    const words = waiting.map(({ key, left }) => (key === "(" ? key : `${shown(left)} ${OPERATORS[key][2] ?? key}`));
    one("pending").textContent = (memory ? "M  " : "") + words.join(" ");
  }

  const calculator = one("calculator");
  const keys = new Set([...calculator.querySelectorAll(".keys button")].map((each) => each.value));

  function toggle() {
    if (calculator.open) calculator.close();
    else calculator.show();
    one("calculate").setAttribute("aria-expanded", calculator.open);
  }

  one("calculate").addEventListener("click", toggle);
  one("put-away").addEventListener("click", toggle);
  calculator.addEventListener("click", ({ target }) => target.matches(".keys button") && press(target.value));
  calculator.addEventListener("keydown", (event) => {
    const key = TYPED[event.key] ?? event.key;
    if (event.key === "Escape") toggle();
    else if (keys.has(key) && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      press(key);
    }
  });
})();
