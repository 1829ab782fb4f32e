/** Prints a whole page of HTML from an unseen frame, which needs neither a server nor a pop-up. */
export function printPage(html: string): void {
  // Browsers differ in when they are done with the frame, so it stays until the next one.
  document.querySelector("iframe.printed")?.remove();
  const frame = document.createElement("iframe");
  frame.className = "printed unseen";
  frame.inert = true;
  frame.sandbox.add("allow-modals", "allow-same-origin");
  frame.srcdoc = html;
  frame.onload = () => frame.contentWindow?.print();
  document.body.append(frame);
}
