import { createContext } from "react";
import { FIT, type Pair, type View } from "./view.ts";

/** What a layer on the picture needs to know of the zoom. `reveal` pans to a point of the picture. */
export const StageContext = createContext<{ view: View; reveal?(point: Pair): void }>({ view: FIT });
