using Markdig.Extensions.Emoji;

namespace MarkdownBlazor.Features.Emoji;

/// <summary>The emoji by their names. The table is built when a text first holds a name between colons.</summary>
internal static class EmojiNames
{
    /// <summary>Markdig's table ends with Unicode 10. These are common among the later names, or have changed since.</summary>
    private const string Newer =
        "green_circle 🟢 yellow_circle 🟡 orange_circle 🟠 purple_circle 🟣 brown_circle 🟤 red_square 🟥 green_square 🟩 yellow_square 🟨 "
        + "orange_square 🟧 blue_square 🟦 purple_square 🟪 brown_square 🟫 white_heart 🤍 brown_heart 🤎 test_tube 🧪 dna 🧬 microbe 🦠 "
        + "petri_dish 🧫 toolbox 🧰 magnet 🧲 jigsaw 🧩 broom 🧹 thread 🧵 yarn 🧶 bricks 🧱 compass 🧭 abacus 🧮 receipt 🧾 "
        + "stethoscope 🩺 adhesive_bandage 🩹 safety_vest 🦺 fire_extinguisher 🧯 firecracker 🧨 magic_wand 🪄 hook 🪝 ladder 🪜 "
        + "screwdriver 🪛 axe 🪓 coin 🪙 bucket 🪣 mirror 🪞 window 🪟 placard 🪧 feather 🪶 rock 🪨 wood 🪵 potted_plant 🪴 beetle 🪲 "
        + "lady_beetle 🐞 llama 🦙 sloth 🦥 parrot 🦜 ringed_planet 🪐 ice_cube 🧊 soap 🧼 infinity ♾️ chess_pawn ♟️ ninja 🥷 "
        + "superhero 🦸 technologist 🧑‍💻 scientist 🧑‍🔬 teacher 🧑‍🏫 student 🧑‍🎓 artist 🧑‍🎨 astronaut 🧑‍🚀 mechanic 🧑‍🔧 "
        + "partying_face 🥳 pleading_face 🥺 smiling_face_with_three_hearts 🥰 smiling_face_with_tear 🥲 hot_face 🥵 cold_face 🥶 "
        + "woozy_face 🥴 yawning_face 🥱 melting_face 🫠 saluting_face 🫡 heart_hands 🫶 heart_on_fire ❤️‍🔥 mechanical_arm 🦾 "
        + "egg 🥚 email 📧";

    private static IDictionary<string, string>? _table;

    public static string? Find(string name)
    {
        // Those are Markdig's own, for its smileys.
        if (name.StartsWith("custom_", StringComparison.Ordinal)) return null;

        _table ??= Build();
        return _table.TryGetValue($":{name}:", out var emoji) ? emoji : null;
    }

    private static IDictionary<string, string> Build()
    {
        var table = EmojiMapping.GetDefaultEmojiShortcodeToUnicode();
        var newer = Newer.Split(' ');
        for (var i = 0; i < newer.Length; i += 2) table[$":{newer[i]}:"] = newer[i + 1];
        return table;
    }
}
