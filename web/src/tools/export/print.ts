/** Prints a whole page of HTML from an unseen frame, which needs neither a server nor a pop-up. */
export function printPage(html: string): void {
  // Browsers differ in when they are done with the frame, so it stays until the next one.
  document.querySelector("iframe.printed")?.remove();
  const frame = document.createElement("iframe");
  frame.className = "printed unseen";
  frame.inert = true;
  frame.sandbox.add("allow-modals", "allow-same-origin");
  // The frame inherits this page's policy, which allows a style sheet only through the object model.
  const [element = "", rules = ""] = /<style>(.*?)<\/style>/s.exec(html) ?? [];
  frame.srcdoc = html.replace(element, "");
  frame.onload = () => {
    const view = frame.contentWindow as (Window & typeof globalThis) | null;
    if (!view) return;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(rules);
    view.document.adoptedStyleSheets = [sheet];
    view.print();
  };
  document.body.append(frame);
}
