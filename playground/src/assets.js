import { element } from "./dom.js";

/** @import { Assets } from "./types.js" */

/** A hash of each asset, which the build fills in, so that no cache mixes two versions of the site. */
const VERSIONS = JSON.parse(document.documentElement.dataset.assets ?? "{}");

/** @type {Map<keyof Assets, Promise<unknown>>} */
const loading = new Map();

/**
 * Loads an asset once. One that fails is tried again when it is next needed.
 * @template {keyof Assets} Name
 * @param {Name} name
 */
export function loadAsset(name) {
  const asset = loading.get(name) ?? load(name);
  loading.set(name, asset);
  return /** @type {Promise<Assets[Name]>} */ (asset);
}

/** @param {keyof Assets} name */
function load(name) {
  return new Promise((resolve, reject) => {
    const script = element("script", { src: `assets/${name}.js?${VERSIONS[name]}` });
    script.onload = () => resolve(Reflect.get(script, "asset"));
    script.onerror = () => {
      loading.delete(name);
      reject(
        new Error(`A part of the playground, assets/${name}.js, did not load. Check the connection and try again.`),
      );
    };
    document.head.append(script);
  });
}
