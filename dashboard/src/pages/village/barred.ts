import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** Whether the viewer can do nothing in the village now, as under a sanction. Its page says why. */
export const Barred = createContext(false);

export const useBarred = () => useContext(Barred);
