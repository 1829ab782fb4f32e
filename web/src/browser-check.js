// Puts a message in the page's place if this browser cannot run it. Any browser must be able to
// read this file, so it is ECMAScript 5. The build fills in the versions.

(function () {
  var TOO_OLD = {
    en: [
      "This browser is too old for stepfem",
      "It needs Safari %safari%, Chrome or Edge %chrome%, or Firefox %firefox%, or a newer version. On an iPhone or iPad, every browser needs at least iOS %ios%. Update the browser, or open this address on another device."
    ],
    de: [
      "Dieser Browser ist zu alt für stepfem",
      "Nötig ist Safari %safari%, Chrome oder Edge %chrome%, Firefox %firefox% oder eine neuere Version. Auf iPhone und iPad braucht jeder Browser mindestens iOS %ios%. Aktualisieren Sie den Browser oder öffnen Sie diese Adresse auf einem anderen Gerät."
    ]
  };
  var SWITCHED_OFF = {
    en: [
      "WebAssembly is switched off",
      "stepfem calculates with it. Apple’s Lockdown Mode and the strictest security settings of other browsers switch it off. Make an exception for this page, or use another browser."
    ],
    de: [
      "WebAssembly ist ausgeschaltet",
      "stepfem rechnet damit. Apples Blockierungsmodus und die strengsten Sicherheitseinstellungen anderer Browser schalten es aus. Machen Sie für diese Seite eine Ausnahme oder nehmen Sie einen anderen Browser."
    ]
  };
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
    var isGerman = /[?&]lang=de/.test(location.hash) || /^de/.test(navigator.language);
    (isGerman ? ["de", "en"] : ["en", "de"]).forEach(function (language) {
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
