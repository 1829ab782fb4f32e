// Puts a message in the page's place if this browser cannot run it. Any browser must be able to
// read this file, so it is ECMAScript 5. The build fills in the words.

(function () {
  // By language: a heading and a paragraph.
  var TOO_OLD = "%tooOld%";
  var SWITCHED_OFF = "%noWebAssembly%";
  // A module that only declares a function type with a SIMD vector as its parameter.
  var SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];

  function obstacle() {
    var isRecent =
      [].toSorted &&
      CSS.supports("selector(:has(a))") &&
      CSS.supports("color", "color-mix(in srgb, red, red)");
    if (!isRecent) return TOO_OLD;
    if (!window.WebAssembly) return SWITCHED_OFF;
    return WebAssembly.validate(new Uint8Array(SIMD)) ? undefined : TOO_OLD;
  }

  function show(words) {
    var message = document.createElement("main");
    var wanted = (/[?&]lang=([\w-]+)/.exec(location.hash) || [])[1] || navigator.language;
    var isWanted = function (language) {
      return Number(language.slice(0, 2) === wanted.slice(0, 2));
    };
    var languages = Object.keys(words).sort(function (one, other) {
      return isWanted(other) - isWanted(one);
    });
    languages.forEach(function (language) {
      ["h1", "p"].forEach(function (tag, index) {
        var part = message.appendChild(document.createElement(tag));
        part.lang = language;
        part.textContent = words[language][index];
      });
    });
    message.className = "message";
    document.body.replaceChild(message, document.getElementById("app"));
  }

  var words = obstacle();
  if (words) show(words);
})();
