/** A grey PNG of 512 by 512 pixels, since a provider may refuse a tiny one. */
const png =
  "iVBORw0KGgoAAAANSUhEUgAAAgAAAAIAAQMAAADOtka5AAAAA1BMVEWAgICQdD0xAAAANklEQVR42u3BAQEAAACCIP+vbkhAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB8G4IAAAFjdVCkAAAAAElFTkSuQmCC";

/** The file that the checks upload. */
export function picture(): File {
  return new File([Buffer.from(png, "base64")], "inoue-doctor.png", { type: "image/png" });
}
