import { GraphError } from "../../support/errors.js";

const CHECK_PATH = "Check the path.";

const REASONS: Record<string, string> = {
  ENOENT: `there is no such file. ${CHECK_PATH}`,
  EISDIR: `it is a folder. ${CHECK_PATH}`,
  ENOTDIR: `a part of the path is not a folder. ${CHECK_PATH}`,
  EEXIST: `a part of the path is not a folder. ${CHECK_PATH}`,
  ELOOP: `its links lead in a circle. ${CHECK_PATH}`,
  EACCES: "permission is denied. Change its permissions, or choose another path.",
  ENOSPC: "the disk is full. Free some space, or choose another path.",
};

/** The error for what the file system refused. */
export function accessError(action: "read" | "write", path: string, cause: unknown): GraphError {
  if (cause instanceof GraphError) return cause;
  const { code = "", message } = cause as NodeJS.ErrnoException;
  const reason = REASONS[code] ?? `${message}. ${CHECK_PATH}`;
  return new GraphError("fileAccess", `cannot ${action} ${JSON.stringify(path)}: ${reason}`, {
    cause,
  });
}
