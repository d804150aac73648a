import { afterAll } from "vitest";
import { cleanUp } from "./system.js";

afterAll(cleanUp);
