//! The declarations as a JSON Schema, with which an editor can complete and check a scenario.

use super::{Block, Holds, Key};
use serde_json::{Map, Value, json};

/// Every section that can be reached from `root`, each once and after the first that holds it.
pub fn blocks_under(root: &'static Block) -> Vec<&'static Block> {
    fn visit(key: &'static Key, found: &mut Vec<&'static Block>) {
        let blocks = match &key.holds {
            Holds::Section(block) => vec![block()],
            Holds::Variants { blocks, .. } => blocks(),
            Holds::List { entry, .. } => return visit(entry, found),
            Holds::Either(keys) => return keys.iter().for_each(|key| visit(key, found)),
            _ => return,
        };
        for block in blocks {
            if found.iter().all(|known| known.id != block.id) {
                found.push(block);
                block.keys.iter().for_each(|key| visit(key, found));
            }
        }
    }
    let mut found = vec![root];
    root.keys.iter().for_each(|key| visit(key, &mut found));
    found
}

fn reference(block: &Block) -> Value {
    json!({ "$ref": format!("#/definitions/{}", block.id) })
}

fn of_value(key: &Key) -> Value {
    match &key.holds {
        Holds::Number(_) => {
            let (low, high, is_whole) = key.range.ends();
            json!({ "type": if is_whole { "integer" } else { "number" }, "minimum": low, "maximum": high })
        }
        Holds::Flag => json!({ "type": "boolean" }),
        Holds::Text => json!({ "type": "string" }),
        Holds::Choice(names) => json!({ "enum": names }),
        Holds::Section(block) => json!({ "allOf": [reference(block())] }),
        Holds::Variants { blocks, .. } => json!({ "oneOf": blocks().into_iter().map(reference).collect::<Vec<_>>() }),
        Holds::List { entry, most } => json!({ "type": "array", "items": of_value(entry), "maxItems": most }),
        Holds::Pair(pair) => {
            json!({ "type": "array", "items": pair.each_ref().map(of_value), "minItems": 2, "maxItems": 2 })
        }
        Holds::Either(keys) => json!({ "anyOf": keys.iter().map(of_value).collect::<Vec<_>>() }),
        Holds::Names => json!({ "type": "object" }),
    }
}

fn of_key(key: &Key) -> Value {
    let mut schema = of_value(key);
    schema["title"] = key.label().into();
    if let Some(about) = key.words("note").or(key.words("hint")) {
        schema["description"] = about.into();
    }
    if !key.default().is_null() {
        schema["default"] = key.default().clone();
    }
    schema
}

fn of_block(block: &Block) -> Value {
    let tag = block.tag.map(|(tag, name)| (tag.to_owned(), json!({ "const": name })));
    let properties: Map<String, Value> =
        tag.into_iter().chain(block.keys.iter().map(|key| (key.name.into(), of_key(key)))).collect();
    let needed = block.keys.iter().filter(|key| key.is_required).map(|key| key.name);
    let required: Vec<&str> = block.tag.map(|(tag, _)| tag).into_iter().chain(needed).collect();
    json!({ "title": block.title(), "type": "object", "properties": properties, "required": required, "additionalProperties": false })
}

/// In draft 7, which is the one that editors of TOML know.
pub fn json_schema(root: &'static Block) -> Value {
    let definitions: Map<String, Value> =
        blocks_under(root).into_iter().skip(1).map(|block| (block.id.into(), of_block(block))).collect();
    let mut schema = json!({ "$schema": "http://json-schema.org/draft-07/schema#" });
    of_block(root).as_object().into_iter().flatten().for_each(|(key, value)| schema[key] = value.clone());
    schema["definitions"] = definitions.into();
    schema
}
