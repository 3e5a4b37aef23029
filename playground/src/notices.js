import { button, byId, element, messageOf } from "./dom.js";

/**
 * Shows a message above the editor until it is closed. It takes the place of the last one on its topic.
 * @param {"storage" | "action"} topic
 * @param {string} text or nothing, to take the last one away
 */
export function notify(topic, text) {
  const last = document.getElementById(`notice-${topic}`);
  if (last?.firstChild?.textContent === text) return;
  last?.remove();
  if (!text) return;
  const notice = element("div", { id: `notice-${topic}`, className: "notice" }, element("p", {}, text));
  notice.append(button("Close", () => (notice.hidden = true)));
  byId("notices").append(notice);
}

/**
 * Does what the user asked for, and says why if it fails.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (fault) {
    notify("action", messageOf(fault));
  }
}
