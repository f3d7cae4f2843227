// Usage: node check.js katex|mathjax
// Reads a JSON list of formulas, and writes a list holding each one's error, or null.

function loadKatex() {
  const katex = require("katex");
  return (tex) => katex.renderToString(tex, { displayMode: true, strict: "ignore" });
}

function loadMathjax() {
  const from = (path) => require(`mathjax-full/js/${path}.js`);
  from("handlers/html").RegisterHTMLHandler(from("adaptors/liteAdaptor").liteAdaptor());
  from("input/tex/AllPackages");
  const input = new (from("input/tex").TeX)({
    // What a default page has or loads on demand, less the packages that hide errors.
    packages: ["base", "ams", "newcommand", "boldsymbol", "color", "enclose"],
    formatError: (_, error) => {
      throw error;
    },
  });
  const page = from("mathjax").mathjax.document("", { InputJax: input });
  const end = from("core/MathItem").STATE.CONVERT;
  return (tex) => page.convert(tex, { display: true, end });
}

const render = { katex: loadKatex, mathjax: loadMathjax }[process.argv[2]]();
const errors = JSON.parse(require("fs").readFileSync(0, "utf8")).map((tex) => {
  try {
    render(tex);
    return null;
  } catch (error) {
    return error.message;
  }
});
process.stdout.write(JSON.stringify(errors));
