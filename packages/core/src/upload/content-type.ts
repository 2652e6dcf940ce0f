/** The usual pictures, videos and sounds. A subtype follows its extension where the two differ. */
const extensions = {
  image: "png gif webp avif heic heif bmp tiff tif:tiff jpg:jpeg jpeg svg:svg+xml",
  video: "mp4 webm mpeg mpg:mpeg m4v:mp4 mov:quicktime mkv:x-matroska avi:x-msvideo",
  audio: "wav ogg flac aac mp3:mpeg m4a:mp4 opus:ogg",
};

export function contentTypeOf(filename: string | undefined): string | undefined {
  const wanted = /\.(\w+)$/.exec(filename ?? "")?.[1]?.toLowerCase();
  for (const [type, list] of Object.entries(extensions)) {
    for (const entry of list.split(" ")) {
      const [extension, subtype = extension] = entry.split(":");
      if (extension === wanted) return `${type}/${subtype}`;
    }
  }
  return undefined;
}

/** How the usual files begin. A dot stands for any byte. */
const signatures = {
  png: /^.PNG/s,
  jpg: /^\xff\xd8/,
  gif: /^GIF8/,
  webp: /^RIFF....WEBP/s,
  mp4: /^....ftyp(iso|mp4|avc)/s,
};

/** The extension for a file, such as `png`: by its content type, or else by its first 12 bytes. */
export function fileExtensionOf(
  contentType: string | null | undefined,
  start?: Uint8Array,
): string | undefined {
  const wanted = contentType?.split(";")[0]?.trim().toLowerCase();
  const known = Object.values(extensions).join(" ").replace(/:\S+/g, "").split(" ");
  const text = String.fromCharCode(...(start?.subarray(0, 12) ?? []));
  return (
    known.find((extension) => contentTypeOf(`.${extension}`) === wanted) ??
    Object.entries(signatures).find(([, signature]) => signature.test(text))?.[0]
  );
}
