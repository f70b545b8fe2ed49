import { acceptOptions, type JobName } from "../api/arguments.js";

/** The options that a job of the library has. One that it lacks gets a warning of the process. */
export const accepted = <Given extends object>(job: JobName, given: Given): Given =>
  acceptOptions(job, given, (message) => process.emitWarning(message, { code: "GEDCOM_UNKNOWN_OPTION" }));
