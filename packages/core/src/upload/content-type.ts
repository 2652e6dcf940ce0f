/** The usual pictures, videos and sounds. A subtype follows its extension where the two differ. */
const extensions = {
  image: "png gif webp avif heic heif bmp tiff tif:tiff jpeg jpg:jpeg svg:svg+xml",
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
