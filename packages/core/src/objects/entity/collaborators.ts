/**
 * A public class holds what a user may call, and leaves its work to collaborators, one for each job. An object gets
 * those that the nearest class in its chain names.
 */
type Collaborator = abstract new (owner: never) => object;

const JOBS = Symbol("collaborators");

interface Employer {
  [JOBS]?: Readonly<Record<string, Collaborator>>;
}

/**
 * Says which class does a job for the objects of this class and its subclasses.
 *
 *     @collaborators({ plotter: TilePlotter })
 */
export function collaborators(
  jobs: Record<string, Collaborator>,
): (type: { prototype: object }) => void {
  return ({ prototype }) => {
    Object.defineProperty(prototype, JOBS, {
      value: { ...(prototype as Employer)[JOBS], ...jobs },
    });
  };
}

/** The class that does a job for an object. */
export function classFor(owner: object, job: string): Collaborator | undefined {
  return (owner as Employer)[JOBS]?.[job];
}

/** Makes an object's collaborator for a job. */
export function collaboratorOf<Made>(owner: object, job: string): Made {
  return Reflect.construct(classFor(owner, job)!, [owner]) as Made;
}
