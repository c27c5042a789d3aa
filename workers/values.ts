import { exposeUpdate } from "./expose-update";

exposeUpdate();
